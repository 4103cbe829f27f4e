// Serves the linear solvers that need a positive matrix.
//
// The exact slope of a softening point is negative, and converges fastest. Most matrices stay
// positive even so, and ProfileSPD takes nearly all that do not. So a solver gets exact slopes
// until it refuses a matrix. That one is formed again, and from then on the solver gets positive
// slopes.
#pragma once

#include "host/dialect.hpp"
#include "host/vtable.hpp"

namespace sfrc {

void attach_solvers(const HostLibrary &library);

// Watches the solver of the step that begins. Throws sfrc::Error.
void watch_solver(void *domain, const Analysis &analysis);

// The step is over. What the solver is given now, as by `eigen`, is no tangent.
void release_solver();

}  // namespace sfrc
