// What the Python package calls for OpenSeesPy alone. The rest is in opensees/entry.cpp.
#include "host/dialect.hpp"
#include "sfrc.h"

// The Domain of its one model, or null.
extern "C" SFRC_API void *sfrc_openseespy_domain(void) {
  try {
    return sfrc::current_domain();
  } catch (...) {
    return nullptr;
  }
}
