// A material is immutable, so it has no parameters and no sensitivity. The host would pass over
// both in silence.
#pragma once

#include <string>

#include "material.hpp"

namespace sfrc {

// Warns if this name is one that the user would expect a concrete to have. Elements offer each name
// to all their materials, so any other is meant for one of those.
void decline_parameter(const Material::Ref &material, const std::string &name);

void decline_sensitivity(const Material::Ref &material);

}  // namespace sfrc
