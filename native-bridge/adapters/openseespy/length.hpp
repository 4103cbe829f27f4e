// The length that each point of an element cracks over.
#pragma once

#include <cstddef>
#include <vector>

#include "vtable.hpp"

namespace sfrc {

void attach_lengths(const HostLibrary &library);

// The lengths of the points of an element that the domain has just accepted, in the order in which
// the element made them.
std::vector<double> measure(void *domain, void *element, std::size_t points);

}  // namespace sfrc
