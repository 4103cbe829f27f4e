// What the Python package calls for xara alone. The rest is in opensees/entry.cpp.
#include "interpreter.hpp"
#include "sfrc.h"

extern "C" {

SFRC_API void sfrc_xara_use_interpreter(void *interpreter) { sfrc::use_interpreter(interpreter); }

SFRC_API void *sfrc_xara_domain(void *interpreter) { return sfrc::domain_in(interpreter); }
}
