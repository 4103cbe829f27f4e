#include "length.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <string>
#include <typeinfo>
#include <vector>

#include "host.hpp"

namespace sfrc {
namespace {

// Sections and wrappers pass a parameter that they do not know on to all their materials.
constexpr const char *kRollCall = "~";

Slot characteristic_length, node_count, nodes, set_parameter;
const void *(*coordinates)(void *node);
const void *(*element_response)(void *domain, int tag, const char **words, int count);
void (*construct_parameter)(void *);
void (*destroy_parameter)(void *);

std::vector<void *> *present = nullptr;

bool class_name_has(void *object, const char *part) {
  const std::type_info *type = (*static_cast<const std::type_info ***>(object))[-1];
  return std::strstr(type->name(), part);
}

double distance(void *node, void *other) {
  const void *from = coordinates(node), *to = coordinates(other);
  double length = 0;
  for (int i = 0; i < std::min(host->size(from), host->size(to)); i++) {
    length = std::hypot(length, host->values(to)[i] - host->values(from)[i]);
  }
  return length;
}

double whole_length(void *element) {
  int count = call<int>(element, node_count);
  void **node = call<void **>(element, nodes);
  if (count < 2 || !node || std::count(node, node + count, nullptr)) return 0;
  // The host would give the gap between nodes that were meant to coincide.
  if (class_name_has(element, "ZeroLength")) return 0;
  // Its fibres run up the wall, from the first node to the fourth, even if it is narrower than
  // that.
  if (class_name_has(element, "8MVLEM_3D")) return distance(node[0], node[3]);
  return call<double>(element, characteristic_length);
}

std::vector<double> section_lengths(void *domain, void *element) {
  const char *words[] = {"integrationWeights"};
  const void *weights = element_response(domain, host->tag(element), words, 1);
  if (!weights) return {};
  return {host->values(weights), host->values(weights) + host->size(weights)};
}

std::vector<void *> points_of_section(void *element, std::size_t index) {
  std::string number = std::to_string(index + 1);
  const char *words[] = {"section", number.c_str(), kRollCall, "", ""};
  std::vector<void *> points;
  alignas(16) char parameter[1024];
  construct_parameter(parameter);
  present = &points;
  call<int>(element, set_parameter, +words, 3, +parameter);
  present = nullptr;
  destroy_parameter(parameter);
  return points;
}

}  // namespace

void attach_lengths(const HostLibrary &library) {
  characteristic_length = library.slot("Element", "getCharacteristicLength", "v");
  node_count = library.slot("ForceBeamColumn2d", "getNumExternalNodes const", "v");
  nodes = library.slot("ForceBeamColumn2d", "getNodePtrs", "v");
  set_parameter = library.secondary_slot("ForceBeamColumn2d", "setParameter", "PPKciR9Parameter");
  coordinates = library.symbol<decltype(coordinates)>(mangle("Node", "getCrds const", "v"));
  element_response =
      library.symbol<decltype(element_response)>(mangle("Domain", "getElementResponse", "iPPKci"));
  construct_parameter = library.symbol<void (*)(void *)>(mangle("Parameter", "C1", "v"));
  destroy_parameter = library.symbol<void (*)(void *)>(mangle("Parameter", "D1", "v"));
}

Lengths measure(void *domain, void *element) {
  Lengths lengths;
  lengths.whole = whole_length(element);
  lengths.by_section =
      class_name_has(element, "ForceBeamColumn") || class_name_has(element, "MixedBeamColumn");
  if (!lengths.by_section) return lengths;
  std::vector<double> shares = section_lengths(domain, element);
  for (std::size_t section = 0; section < shares.size(); section++) {
    if (!(shares[section] > 0)) continue;
    for (void *point : points_of_section(element, section)) {
      lengths.of_point[point] = shares[section];
    }
  }
  return lengths;
}

int note_parameter(void *point, const char **words, int count) {
  if (present && count > 0 && std::strcmp(words[0], kRollCall) == 0) present->push_back(point);
  return -1;
}

}  // namespace sfrc
