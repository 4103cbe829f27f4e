// One nDMaterial is two materials of one name, in plane stress and as a solid. Its words need suit
// only one. The second is made when first asked for, and does not repeat the first's warnings.
#pragma once

#include <string>
#include <vector>

#include "material.hpp"

namespace sfrc {

// The plane-stress material, or failing that the solid. Throws sfrc::Error if there is neither.
Material::Ref first_sibling(const char *name, const std::vector<std::string> &words);

// The one of the two that has so many components. Throws sfrc::Error with a sentence on why there
// is none, which lacks its subject.
Material::Ref sibling_with(int components, const Material::Ref &material);

}  // namespace sfrc
