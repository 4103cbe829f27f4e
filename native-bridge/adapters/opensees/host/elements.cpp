#include "host/elements.hpp"

#include <algorithm>
#include <cstdlib>
#include <typeinfo>
#include <unordered_map>

#include "host/host.hpp"

namespace sfrc {
namespace {

const void *(*respond)(void *domain, int tag, const char **words, int count);
const void *(*coordinates)(void *node);
void *(*iterate)(void *domain);
void *(*next_element)(void *iterator);
void *(*find_element)(void *domain, int tag);
Slot node_count, nodes, class_type;

}  // namespace

void attach_elements(const HostLibrary &library) {
  respond = library.symbol<decltype(respond)>(mangle("Domain", "getElementResponse", "iPPKci"));
  coordinates = library.symbol<decltype(coordinates)>(mangle("Node", "getCrds const", "v"));
  node_count = library.slot("ForceBeamColumn2d", "getNumExternalNodes const", "v");
  nodes = library.slot("ForceBeamColumn2d", "getNodePtrs", "v");
  iterate = library.symbol<decltype(iterate)>(mangle("Domain", "getElements", "v"));
  next_element = library.symbol<decltype(next_element)>(mangle("SingleDomEleIter", "cl", "v"));
  find_element = library.symbol<decltype(find_element)>(mangle("Domain", "getElement", "i"));
  class_type = library.secondary_slot("ASDEmbeddedNodeElement", "getClassType const", "v");
}

std::vector<void *> elements_in(void *domain) {
  std::vector<void *> elements;
  void *iterator = iterate(domain);
  while (void *element = next_element(iterator)) elements.push_back(element);
  return elements;
}

void *element_with(void *domain, int tag) { return find_element(domain, tag); }

std::string type_of(void *element) {
  std::string type = call<const char *>(element, class_type);
  return type == "UnknownMovableObject" ? class_name(element) : type;
}

const std::string &class_name(void *object) {
  static auto &names = *new std::unordered_map<const std::type_info *, std::string>;
  const std::type_info *type = (*static_cast<const std::type_info ***>(object))[-1];
  std::string &name = names[type];
  if (!name.empty()) return name;
  // The last of the counted names that the mangled one begins with; those before are namespaces.
  const char *mangled = type->name();
  char *rest = nullptr;
  for (mangled += *mangled == 'N'; long size = std::strtol(mangled, &rest, 10);) {
    name.assign(rest, size);
    mangled = rest + size;
  }
  return name;
}

bool class_name_has(void *object, const char *part) {
  return class_name(object).find(part) != std::string::npos;
}

std::vector<void *> nodes_of(void *element) {
  if (!element) return {};
  int count = call<int>(element, node_count);
  void **node = call<void **>(element, nodes);
  if (!node || std::count(node, node + count, nullptr)) return {};
  return std::vector<void *>(node, node + count);
}

Place place_of(void *node) {
  const void *vector = coordinates(node);
  Place place{};
  std::copy_n(host->values(vector), std::min(host->size(vector), 3), place.begin());
  return place;
}

std::vector<Place> places_in(void *element) {
  std::vector<Place> at;
  for (void *node : nodes_of(element)) at.push_back(place_of(node));
  return at;
}

int dimensions_of(void *element) {
  std::vector<void *> all = nodes_of(element);
  return all.empty() ? 0 : host->size(coordinates(all[0]));
}

std::vector<double> element_response(void *domain, int tag, const std::vector<std::string> &words) {
  std::vector<const char *> texts;
  for (const std::string &word : words) texts.push_back(word.c_str());
  const void *numbers = respond(domain, tag, texts.data(), static_cast<int>(texts.size()));
  if (!numbers) return {};
  return {host->values(numbers), host->values(numbers) + host->size(numbers)};
}

}  // namespace sfrc
