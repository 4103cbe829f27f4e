// The host's trusses and beams, as bars that may lie in other elements.
#pragma once

#include <unordered_set>
#include <vector>

#include "model/sample.hpp"
#include "sfrc.h"

namespace sfrc {

struct HostBars {
  std::vector<sfrc_bar> bars;
  std::unordered_set<void *> nodes_of_trusses;
};

// Those that hold none of our points.
HostBars bars_in(void *domain, Samples &samples);

}  // namespace sfrc
