// The length that each point of an element cracks over.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "host/vtable.hpp"

namespace sfrc {

void attach_lengths(const HostLibrary &library);

struct Lengths {
  std::vector<double> of_points;  // In the order in which the element made them; 0 for none.
  std::string doubt;              // Why they may not be the width of a crack's band, or empty.
};

// Of an element that the domain has just accepted.
Lengths measure(void *domain, void *element, std::size_t points);

}  // namespace sfrc
