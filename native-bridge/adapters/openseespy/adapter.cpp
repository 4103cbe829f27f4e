// What the Python package calls, with the interpreter's lock held. Each leaves its errors as a
// notice.
#include "bars.hpp"
#include "command.hpp"
#include "dialect.hpp"
#include "domain.hpp"
#include "elements.hpp"
#include "host.hpp"
#include "host_step.hpp"
#include "length.hpp"
#include "materials.hpp"
#include "notices.hpp"
#include "release.hpp"
#include "sample.hpp"
#include "sfrc.h"
#include "survey.hpp"
#include "wrappers.hpp"

using namespace sfrc;

extern "C" {

// Checks that the host at this path has all that is needed. It changes nothing in the host.
SFRC_API void sfrc_openseespy_attach(const char *path, const char *version) {
  guarded(0, [&] {
    HostLibrary library(path);
    host = new Host(library);
    attach_dialect(library);
    note_release(version);
    attach_bars(library);
    attach_elements(library);
    attach_lengths(library);
    attach_samples(library);
    attach_domain(library);
    attach_materials(library);
    attach_wrappers(library);
    attach_survey(library);
    return 0;
  });
}

SFRC_API void sfrc_openseespy_define(const char *name, int components, int tag, int word_count,
                                     const char *const *words) {
  guarded(0, [&] {
    define_material(name, components, tag, word_count, words);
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
