// What can be asked of the host's elements, whatever their class.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "host/vtable.hpp"

namespace sfrc {

void attach_elements(const HostLibrary &library);

std::string class_name(void *object);
bool class_name_has(void *object, const char *part);

// The element's nodes, or none if it lacks one.
std::vector<void *> nodes_of(void *element);

// A node's coordinates, filled up with zeros.
using Place = std::array<double, 3>;
Place place_of(void *node);

// What eleResponse would give for these words; nothing if the element has no such response.
std::vector<double> element_response(void *domain, int tag, const std::vector<std::string> &words);

}  // namespace sfrc
