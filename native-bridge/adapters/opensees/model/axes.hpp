// The axes that an element gives its material or its section, in the model's.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "host/places.hpp"

namespace sfrc {

using Axes = std::array<Place, 2>;

// Whether it is a shell that takes its x from -local, and was given none.
bool lacks_local(void *element, const std::vector<double> &local);

// The material's x and y in a quad, a triangle or a shell. There are none if it has no area.
std::optional<Axes> axes_of_face(void *element, const std::vector<double> &local);

// The section's y and z in an element with two nodes. A truss in three dimensions has none.
std::optional<Axes> axes_of_section(void *domain, void *element, const std::vector<double> &orient);

}  // namespace sfrc
