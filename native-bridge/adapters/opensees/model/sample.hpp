// Finds out what a uniaxial material of the host is, by pulling a copy of it.
#pragma once

#include <map>

#include "host/vtable.hpp"

namespace sfrc {

// As in sfrc_fiber, and how many of our points it wraps.
struct Sample {
  double modulus = 0, strength = 0;
  long points = 0;
};

void attach_samples(const HostLibrary &library);

// The material may be null.
Sample pull(void *material);

// The samples of a model's uniaxial materials, by their tags. Each is pulled once.
class Samples {
 public:
  explicit Samples(void *domain) : domain_(domain) {}
  const Sample &operator[](double tag);

 private:
  void *domain_;
  std::map<int, Sample> known_;
};

}  // namespace sfrc
