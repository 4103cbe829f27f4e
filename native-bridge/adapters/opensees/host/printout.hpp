// What the host's `print -JSON` would say of an object. Some numbers are given by no response.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "host/vtable.hpp"

namespace sfrc {

void attach_printouts(const HostLibrary &library);

class Printout {
 public:
  // Of an element, a section or a material, which may be null.
  explicit Printout(void *object);

  // The first number under a key, or all of them.
  std::optional<double> first(const char *key) const;
  std::vector<double> all(const char *key) const;

 private:
  std::vector<std::pair<std::string, double>> numbers_;
};

}  // namespace sfrc
