// What the Python package calls for xara. Each leaves its errors as a notice.
#include "commands.hpp"
#include "guards/wrappers.hpp"
#include "host/notices.hpp"
#include "interpreter.hpp"
#include "model/points.hpp"
#include "sfrc.h"

using namespace sfrc;

extern "C" {

// Checks that xara's library, at this path, has all that is needed. It changes nothing in it.
SFRC_API void sfrc_xara_attach(const char *path) {
  guarded(0, [&] { return attach(HostLibrary(path)), 0; });
}

SFRC_API void sfrc_xara_define(void *interpreter, const char *name, int components, int tag,
                               int word_count, const char *const *words) {
  use_interpreter(interpreter);
  guarded(0, [&] { return define(name, components, tag, word_count, words), 0; });
}

SFRC_API int sfrc_xara_wants_words(const char *command, const char *type) {
  return guarded(false, [&] { return wants_words(command, type); });
}

SFRC_API void sfrc_xara_announce(void *interpreter, int word_count, const char *const *words) {
  use_interpreter(interpreter);
  guarded(0, [&] { return announce(std::vector<std::string>(words, words + word_count)), 0; });
}

// After any command that may have been announced.
SFRC_API void sfrc_xara_conclude(int has_succeeded) {
  guarded(0, [&] { return end_definition(has_succeeded), 0; });
}

SFRC_API sfrc_status sfrc_xara_take_notice(const char **text) { return take_notice(text); }

SFRC_API long sfrc_xara_live_objects(void) { return live_objects(); }
}
