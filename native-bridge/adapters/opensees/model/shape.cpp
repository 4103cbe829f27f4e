#include "model/shape.hpp"

#include <cmath>
#include <map>
#include <optional>
#include <string>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "model/command.hpp"
#include "model/kinds.hpp"

namespace sfrc {
namespace {

// Where an element points its material's x.
enum class Axes {
  kGlobal,
  kOfShell,  // From the side of nodes 1 and 4 to the other; in a triangle, from node 1 to node 2.
  kChosen,   // Along its option -local.
};

const std::map<std::string, Axes> &kAxes =
    *new std::map<std::string, Axes>{{"FourNodeQuad", Axes::kGlobal},
                                     {"SSPquad", Axes::kGlobal},
                                     {"FourNodeQuadWithSensitivity", Axes::kGlobal},
                                     {"EnhancedQuad", Axes::kGlobal},
                                     {"Tri31", Axes::kGlobal},
                                     {"ConstantPressureVolumeQuad", Axes::kGlobal},
                                     {"FourNodeQuadUP", Axes::kGlobal},
                                     {"BBarFourNodeQuadUP", Axes::kGlobal},
                                     {"SSPquadUP", Axes::kGlobal},
                                     {"ShellMITC4", Axes::kOfShell},
                                     {"ShellDKGQ", Axes::kOfShell},
                                     {"ShellNLDKGQ", Axes::kOfShell},
                                     {"ShellDKGT", Axes::kOfShell},
                                     {"ShellNLDKGT", Axes::kOfShell},
                                     {"ASDShellQ4", Axes::kChosen},
                                     {"ASDShellT3", Axes::kChosen}};

Place operator-(const Place &a, const Place &b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }

double dot(const Place &a, const Place &b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Place cross(const Place &a, const Place &b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Place unit_cross(const Place &a, const Place &b) {
  Place c = cross(a, b);
  double size = std::sqrt(dot(c, c));
  return {c[0] / size, c[1] / size, c[2] / size};
}

// A vector whose projection on the shell is the material's x.
std::optional<Place> shell_x(Axes axes, const std::vector<Place> &at, const Place &normal) {
  Place first_side = at[1] - at[0];
  if (axes == Axes::kChosen) {
    std::vector<double> local = numbers_after("-local");
    if (local.size() >= 3) return Place{local[0], local[1], local[2]};
    if (!is_announced() || default_shell_axes() == ShellAxes::kUnknown) return std::nullopt;
    if (default_shell_axes() == ShellAxes::kTurned) return unit_cross(normal, first_side);
  }
  return at.size() == 3 ? first_side : first_side - (at[3] - at[2]);
}

std::vector<Place> places_in(void *element) {
  std::vector<Place> at;
  for (void *node : nodes_of(element)) at.push_back(place_of(node));
  return at;
}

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

std::vector<double> corners_of(void *element) {
  std::vector<Place> at = places_in(element);
  if (kind_of(element) == Kind::kSolid) return corners_of_solid(at);
  auto axes = kAxes.find(class_name(element));
  if (axes == kAxes.end()) return {};
  if (at.size() != 3 && at.size() != 4) return {};

  Place x = {1, 0, 0}, y = {0, 1, 0};
  if (axes->second != Axes::kGlobal) {
    Place normal = unit_cross(at[2] - at[0], at.back() - at[1]);
    std::optional<Place> along = shell_x(axes->second, at, normal);
    if (!along) return {};
    y = unit_cross(normal, *along);
    x = unit_cross(y, normal);
  }
  std::vector<double> corners;
  for (const Place &corner : at) {
    Place from_first = corner - at[0];
    if (!std::isfinite(dot(from_first, x) + dot(from_first, y))) return {};
    corners.insert(corners.end(), {dot(from_first, x), dot(from_first, y), 0});
  }
  return corners;
}

}  // namespace sfrc
