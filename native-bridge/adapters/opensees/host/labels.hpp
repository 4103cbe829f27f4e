// The numbers with which the host heads a recorder's columns. Some are given by no response.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "host/vtable.hpp"

namespace sfrc {

void attach_labels(const HostLibrary &library);

// By their names, such as zLoc or matTag. There are none if the element has no such response.
using Labels = std::map<std::string, double>;
Labels labels_of(void *element, const std::vector<std::string> &words);

}  // namespace sfrc
