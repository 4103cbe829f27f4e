// The host's trusses and beams, as bars that may lie in other elements.
#pragma once

#include <vector>

#include "model/sample.hpp"
#include "sfrc.h"

namespace sfrc {

struct HostBars {
  std::vector<sfrc_bar> bars;
  std::vector<void *> nodes_of_trusses;
};

// Adds an element that holds none of our points, if it is one.
void add_bar(void *domain, void *element, Samples &samples, HostBars &found);

}  // namespace sfrc
