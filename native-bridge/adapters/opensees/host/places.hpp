// Places and directions in space.
#pragma once

#include <array>
#include <cmath>

namespace sfrc {

using Place = std::array<double, 3>;

inline Place operator-(const Place &a, const Place &b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

inline double dot(const Place &a, const Place &b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Place cross(const Place &a, const Place &b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

// Not a number if the two are parallel.
inline Place unit_cross(const Place &a, const Place &b) {
  Place c = cross(a, b);
  double size = std::sqrt(dot(c, c));
  return {c[0] / size, c[1] / size, c[2] / size};
}

}  // namespace sfrc
