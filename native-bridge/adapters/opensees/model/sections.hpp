// Shows each uniaxial point of an element the section that it is a fibre of.
#pragma once

#include <vector>

#include "material.hpp"
#include "model/inventory.hpp"

namespace sfrc {

// A row of the response fiberData2 is y, z, area, the material's tag, stress and strain.
constexpr std::size_t kFiberRow = 6;

// What the points of an element that the domain has just accepted become, given their materials in
// the order in which the element made them. It fills in the holding's listings, and a beam's
// slices but for their lengths. Throws sfrc::Error.
std::vector<Material::Ref> enter_sections(void *domain, void *element,
                                          const std::vector<Material::Ref> &materials,
                                          Holding &holding);

}  // namespace sfrc
