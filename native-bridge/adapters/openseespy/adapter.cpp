// What the Python package calls, with the interpreter's lock held. Each leaves its errors as a
// notice.
#include "commands.hpp"
#include "guards/wrappers.hpp"
#include "host/notices.hpp"
#include "host_step.hpp"
#include "material/survey.hpp"
#include "model/points.hpp"
#include "release.hpp"
#include "sfrc.h"

using namespace sfrc;

extern "C" {

// Checks that the host at this path has all that is needed. It changes nothing in the host.
SFRC_API void sfrc_openseespy_attach(const char *path, const char *version) {
  guarded(0, [&] {
    HostLibrary library(path);
    attach(library);
    note_release(version);
    attach_survey(library);
    return 0;
  });
}

SFRC_API void sfrc_openseespy_define(const char *name, int components, int tag, int word_count,
                                     const char *const *words) {
  guarded(0, [&] {
    define(name, components, tag, word_count, words);
    if (components == SFRC_UNIAXIAL) note_uniaxial(tag);
    return 0;
  });
}

// See survey(). Returns the count of values, which are valid until the next call.
SFRC_API int sfrc_openseespy_survey(int element, int word_count, const char **words,
                                    const char *response, int only, const double **values) {
  return guarded(0, [&] {
    static std::vector<double> &kept = *new std::vector<double>;
    kept = survey(element, word_count, words, response, only);
    *values = kept.data();
    return static_cast<int>(kept.size());
  });
}

SFRC_API int sfrc_openseespy_wants_words(const char *command, const char *type) {
  return guarded(false, [&] { return wants_words(command, type); });
}

SFRC_API void sfrc_openseespy_announce(int word_count, const char *const *words) {
  guarded(0, [&] { return announce(std::vector<std::string>(words, words + word_count)), 0; });
}

// After an announced command, whether it has failed or not.
SFRC_API void sfrc_openseespy_conclude(int has_succeeded) {
  guarded(0, [&] { return end_definition(has_succeeded), 0; });
}

SFRC_API void sfrc_openseespy_set_step(double size) { host_step.size = size; }

SFRC_API sfrc_status sfrc_openseespy_take_notice(const char **text) { return take_notice(text); }

SFRC_API long sfrc_openseespy_live_objects(void) { return live_objects(); }
}
