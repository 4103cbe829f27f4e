// Gives each point of a new element what its material becomes there, and its length.
#pragma once

namespace sfrc {

// Throws sfrc::Error.
void place_points(void *domain, void *element);

}  // namespace sfrc
