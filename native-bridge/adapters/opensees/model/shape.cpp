#include "model/shape.hpp"

#include <cmath>
#include <set>
#include <string>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "model/axes.hpp"
#include "model/command.hpp"
#include "model/kinds.hpp"

namespace sfrc {
namespace {

// The faces whose axes have been checked, and in which a crack's band is as wide as the element.
const std::set<std::string> &kShaped = *new std::set<std::string>{"FourNodeQuad",
                                                                  "SSPquad",
                                                                  "FourNodeQuadWithSensitivity",
                                                                  "EnhancedQuad",
                                                                  "Tri31",
                                                                  "ConstantPressureVolumeQuad",
                                                                  "FourNodeQuadUP",
                                                                  "BBarFourNodeQuadUP",
                                                                  "SSPquadUP",
                                                                  "ShellMITC4",
                                                                  "ShellDKGQ",
                                                                  "ShellNLDKGQ",
                                                                  "ShellDKGT",
                                                                  "ShellNLDKGT",
                                                                  "ASDShellQ4",
                                                                  "ASDShellT3"};

std::vector<double> corners_of_solid(const std::vector<Place> &at) {
  std::vector<double> corners;
  if (at.size() != 4 && at.size() != 8) return corners;
  for (const Place &corner : at) corners.insert(corners.end(), corner.begin(), corner.end());
  return corners;
}

// By the divergence theorem. A warped face spans the mean of its two pairs of triangles, exactly.
double brick_volume(const std::vector<Place> &at) {
  constexpr int kFaces[6][4] = {{3, 2, 1, 0}, {4, 5, 6, 7}, {0, 1, 5, 4},
                                {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}};
  double volume = 0;
  for (const int *face : kFaces) {
    Place twice_area = cross(at[face[2]] - at[face[0]], at[face[3]] - at[face[1]]);
    for (int i = 0; i < 4; i++) volume += dot(at[face[i]] - at[0], twice_area) / 24;
  }
  return volume;
}

}  // namespace

double cube_volume(void *element) {
  std::vector<Place> at = places_in(element);  // A quadratic brick lists its corners first.
  if (at.size() == 4) return std::abs(dot(at[3] - at[0], cross(at[1] - at[0], at[2] - at[0])));
  return at.size() >= 8 ? std::abs(brick_volume(at)) : 0;
}

std::vector<double> corners_of(void *element, const std::vector<double> &local) {
  std::vector<Place> at = places_in(element);
  if (kind_of(element) == Kind::kSolid) return corners_of_solid(at);
  if (!kShaped.count(class_name(element)) || (at.size() != 3 && at.size() != 4)) return {};
  bool has_known_default = is_announced() && default_shell_axes() != ShellAxes::kUnknown;
  std::optional<Axes> axes = axes_of_face(element, local);
  if (!axes || (lacks_local(element, local) && !has_known_default)) return {};

  auto [x, y] = *axes;
  std::vector<double> corners;
  for (const Place &corner : at) {
    Place from_first = corner - at[0];
    if (!std::isfinite(dot(from_first, x) + dot(from_first, y))) return {};
    corners.insert(corners.end(), {dot(from_first, x), dot(from_first, y), 0});
  }
  return corners;
}

}  // namespace sfrc
