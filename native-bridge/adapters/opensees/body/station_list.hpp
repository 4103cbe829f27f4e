// Lists the beams, shells and plane elements whose materials act between steps.
#pragma once

#include <vector>

#include "model/points.hpp"
#include "sfrc.h"

namespace sfrc {

// Returns null if there are none, and gives their points in order. Throws sfrc::Error, and then
// leaves the points alone.
sfrc_stations *open_stations(void *domain, std::vector<Adopted> &points);

}  // namespace sfrc
