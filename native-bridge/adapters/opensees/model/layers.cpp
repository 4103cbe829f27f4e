#include "model/layers.hpp"

#include <string>

#include "host/labels.hpp"

namespace sfrc {
namespace {

// Ends the count in a section that answers to any number.
constexpr int kMostLayers = 1000;

}  // namespace

std::vector<Layer> layers_of(void *shell) {
  std::vector<Layer> layers;
  for (int number = 1; number <= kMostLayers; number++) {
    Labels labels = labels_of(shell, {"material", "1", "fiber", std::to_string(number), "stress"});
    if (!labels.count("zLoc")) break;
    layers.push_back({labels["zLoc"], static_cast<int>(labels["matTag"])});
  }
  return layers;
}

}  // namespace sfrc
