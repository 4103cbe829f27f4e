#include "model/axes.hpp"

#include <algorithm>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "host/host.hpp"
#include "model/kinds.hpp"

namespace sfrc {
namespace {

constexpr Place kX = {1, 0, 0}, kY = {0, 1, 0}, kZ = {0, 0, 1};

// The three numbers from `first` on, filled up with zeros.
Place vector_in(const std::vector<double> &numbers, std::size_t first = 0) {
  Place vector{};
  for (std::size_t i = 0; i < 3 && first + i < numbers.size(); i++) vector[i] = numbers[first + i];
  return vector;
}

std::optional<Axes> if_finite(const Place &first, const Place &second) {
  if (!std::isfinite(dot(first, second))) return std::nullopt;
  return Axes{first, second};
}

bool takes_local(void *element) { return class_name_has(element, "ASDShell"); }

// A vector whose projection on the shell is the material's x. Most shells point it from the side of
// nodes 1 and 4 to the other; a triangle, from node 1 to node 2.
Place shell_x(void *element, const std::vector<double> &local, const std::vector<Place> &at,
              const Place &normal) {
  Place first_side = at[1] - at[0];
  if (takes_local(element)) {
    if (!lacks_local(element, local)) return vector_in(local);
    if (default_shell_axes() == ShellAxes::kTurned) return unit_cross(normal, first_side);
  }
  return at.size() == 3 ? first_side : first_side - (at[3] - at[2]);
}

// A quad3d lies in the plane of two global axes, which are its material's.
Axes global_axes(const Place &normal) {
  auto is_smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
  auto across = std::max_element(normal.begin(), normal.end(), is_smaller) - normal.begin();
  return {across == 0 ? kY : kX, across == 2 ? kY : kZ};
}

}  // namespace

bool lacks_local(void *element, const std::vector<double> &local) {
  return local.size() < 3 && takes_local(element);
}

std::optional<Axes> axes_of_face(void *element, const std::vector<double> &local) {
  if (dimensions_of(element) < 3) return Axes{kX, kY};
  std::vector<Place> at = places_in(element);
  if (at.size() < 3) return std::nullopt;
  at.resize(corner_count(element));
  Place normal = unit_cross(at[2] - at[0], at.back() - at[1]);
  if (layout_of(element) != Layout::kShell) return global_axes(normal);
  Place y = unit_cross(normal, shell_x(element, local, at, normal));
  return if_finite(unit_cross(y, normal), y);
}

std::optional<Axes> axes_of_section(void *domain, void *element,
                                    const std::vector<double> &orient) {
  std::vector<double> y = element_response(domain, host->tag(element), {"yaxis"});
  std::vector<double> z = element_response(domain, host->tag(element), {"zaxis"});
  if (!y.empty() && !z.empty()) return Axes{vector_in(y), vector_in(z)};
  if (kind_of(element) == Kind::kSpring) {  // xara's does not tell.
    Place x = orient.empty() ? kX : vector_in(orient);
    Place across = unit_cross(x, orient.size() < 6 ? cross(kZ, x) : vector_in(orient, 3));
    return if_finite(unit_cross(across, x), across);
  }
  if (dimensions_of(element) == 3) return std::nullopt;
  std::vector<Place> at = places_in(element);
  return if_finite(unit_cross(kZ, at.at(1) - at.at(0)), kZ);
}

}  // namespace sfrc
