// The length that each point of an element cracks over.
#pragma once

#include <unordered_map>

#include "vtable.hpp"

namespace sfrc {

// The lengths within one element.
struct Lengths {
  double whole = 0;
  // In a force-based beam a crack opens in one section, so each point has its section's share.
  bool by_section = false;
  std::unordered_map<void *, double> of_point;
};

void attach_lengths(const HostLibrary &library);

// Measures an element that the domain has just accepted.
Lengths measure(void *domain, void *element);

// A point's setParameter, by which measure() learns which section the point is in.
int note_parameter(void *point, const char **words, int count);

}  // namespace sfrc
