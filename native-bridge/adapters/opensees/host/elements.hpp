// What can be asked of the host's elements, whatever their class.
#pragma once

#include <string>
#include <vector>

#include "host/places.hpp"
#include "host/vtable.hpp"

namespace sfrc {

void attach_elements(const HostLibrary &library);

// In the host's order.
std::vector<void *> elements_in(void *domain);

// Null if there is none.
void *element_with(void *domain, int tag);

// What eleType says; or, where the host has given it no name, that of its class.
std::string type_of(void *element);

const std::string &class_name(void *object);
bool class_name_has(void *object, const char *part);

// The element's nodes, or none if it lacks one.
std::vector<void *> nodes_of(void *element);

// A node's coordinates, filled up with zeros.
Place place_of(void *node);

// Those of an element's nodes, and how many coordinates the first was given.
std::vector<Place> places_in(void *element);
int dimensions_of(void *element);

// What eleResponse would give for these words; nothing if the element has no such response.
std::vector<double> element_response(void *domain, int tag, const std::vector<std::string> &words);

}  // namespace sfrc
