// CELENT, which some hosts never set.
#pragma once

#include <string>

#include "sfrc.h"

namespace sfrc::umat {

// CELENT, or 0 if it is no length in any units: zero, or what lay in the host's memory.
double usable_length(double celent);

// What to tell the user of a material that gets no length; nothing if it has one of its own.
// Throws sfrc::Error.
std::string without_length(const sfrc_material &material);

}  // namespace sfrc::umat
