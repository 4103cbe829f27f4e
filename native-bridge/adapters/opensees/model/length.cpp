#include "model/length.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "host/host.hpp"
#include "model/kinds.hpp"
#include "model/points.hpp"
#include "model/shape.hpp"

namespace sfrc {
namespace {

// The host's tables of integration weights have ten digits.
constexpr double kWeightError = 1e-8;

Slot copy_section, delete_section;

using Nodes = std::vector<void *>;

double distance(void *node, void *other) {
  Place from = place_of(node), to = place_of(other);
  return std::hypot(std::hypot(to[0] - from[0], to[1] - from[1]), to[2] - from[2]);
}

// A node may be repeated, as in a quad that is collapsed to a triangle.
double least_distance(const Nodes &nodes) {
  double least = 0;
  for (std::size_t i = 0; i < nodes.size(); i++) {
    for (std::size_t j = 0; j < i; j++) {
      double one = distance(nodes[i], nodes[j]);
      if (one > 0 && (least == 0 || one < least)) least = one;
    }
  }
  return least;
}

// A quadratic element lists its corners first.
double shortest_side(Nodes nodes) {
  if (nodes.size() > 4) nodes.resize(nodes.size() == 6 ? 3 : 4);
  return least_distance(nodes);
}

// A wall cracks over its height, however narrow it is and wherever its inner nodes are.
double height(void *element, const Nodes &nodes) {
  if (!class_name_has(element, "_3D") && !class_name_has(element, "MEFI")) {
    return distance(nodes.at(0), nodes.at(1));
  }
  return std::min(distance(nodes.at(0), nodes.at(2)), distance(nodes.at(0), nodes.at(3)));
}

// Each pair of nodes has as many points as any other. Only N4BiaxialTruss has two pairs.
std::vector<double> of_truss(const Nodes &nodes, std::size_t points) {
  std::vector<double> lengths;
  for (std::size_t i = 0; i < points; i++) {
    std::size_t pair = i * (nodes.size() / 2) / points;
    lengths.push_back(distance(nodes.at(2 * pair), nodes.at(2 * pair + 1)));
  }
  return lengths;
}

// A copy is the one thing that reaches every point of a section, through any wrapper.
long points_in_section(void *domain, int tag) {
  void *section = find_section(domain, tag);
  long before = live_objects();
  void *copy = section ? call<void *>(section, copy_section) : nullptr;
  long points = live_objects() - before;
  if (copy) call<void>(copy, delete_section);
  return points;
}

// In a force-based beam a crack opens in one section, so each point gets its section's share of the
// beam. The beam copied its sections from first to last.
std::vector<double> shares_of_beam(void *domain, void *element,
                                   const std::vector<double> &weights) {
  std::vector<double> tags = element_response(domain, host->tag(element), {"sectionTags"});
  std::vector<double> shares;
  long points = 0;
  for (std::size_t i = 0; i < std::min(weights.size(), tags.size()); i++) {
    if (i == 0 || tags[i] != tags[i - 1])
      points = points_in_section(domain, static_cast<int>(tags[i]));
    if (weights[i] > 0) shares.insert(shares.end(), points, weights[i]);
  }
  return shares;
}

// A beam's weights add up to its length between any rigid offsets.
Lengths of_beam(void *domain, void *element, const Nodes &nodes, std::size_t points) {
  std::vector<double> weights =
      element_response(domain, host->tag(element), {"integrationWeights"});
  double clear = std::accumulate(weights.begin(), weights.end(), 0.0);
  double whole = distance(nodes.at(0), nodes.back());
  bool differs = clear > 0 && std::abs(clear - whole) > kWeightError * whole;
  std::vector<double> lengths(points, differs ? clear : whole);
  if (kind_of(element) == Kind::kBeam) {
    if (clear > 0) return {lengths, ""};
    return {lengths,
            "does not tell its length, so cracks are smeared from node to node, over any rigid "
            "offsets too"};
  }
  std::vector<double> shares = shares_of_beam(domain, element, weights);
  if (shares.size() == points) return {shares, ""};
  return {lengths,
          "does not give a positive length for each of its sections, so their cracks are smeared "
          "over the whole element"};
}

}  // namespace

void attach_lengths(const HostLibrary &library) {
  copy_section = library.slot("LayeredShellFiberSection", "getCopy", "v");
  delete_section = library.slot("FiberSection2d", "D0", "v");
}

Lengths measure(void *domain, void *element, std::size_t points) {
  Nodes nodes = nodes_of(element);
  auto all = [&](double length) { return std::vector<double>(points, length); };
  Lengths lengths{all(0), ""};
  switch (nodes.size() < 2 ? Kind::kSpring : kind_of(element)) {
    case Kind::kTruss:
      lengths.of_points = of_truss(nodes, points);
      break;
    case Kind::kBeam:
    case Kind::kForceBeam:
      lengths = of_beam(domain, element, nodes, points);
      break;
    case Kind::kWall:
      lengths.of_points = all(height(element, nodes));
      break;
    case Kind::kFace:
      lengths.of_points = all(shortest_side(nodes));
      break;
    case Kind::kSolid:
      lengths.of_points = all(std::cbrt(cube_volume(element)));
      break;
    case Kind::kSpring:  // Its nodes are meant to coincide, whatever the gap between them.
      break;
    case Kind::kOther:
      lengths = {all(least_distance(nodes)),
                 "does not tell over what length it strains its material, so cracks are smeared "
                 "over the least distance between its nodes"};
  }
  if (!(lengths.of_points.at(0) > 0)) {
    lengths.doubt =
        "has no length, so cracks are smeared over the material's default. If its deformations are "
        "openings, as in a spring or a section of bars that slip, give -lch 1";
  }
  return lengths;
}

}  // namespace sfrc
