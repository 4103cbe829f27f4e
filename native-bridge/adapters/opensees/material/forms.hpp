// The types of copy that the host asks of an nDMaterial, and their strains.
#pragma once

#include <string_view>

#include "sfrc.h"

namespace sfrc {

// A type that is served, by a material of so many components. The host's strain i is its strain
// places[i], and any others are held at zero.
struct Form {
  const char *type;
  int components;
  int size;
  int places[SFRC_SOLID];
  const char *strains;
};

inline constexpr Form kPlaneStress = {
    "PlaneStress", SFRC_PLANE_STRESS, 3, {0, 1, 2}, "xx, yy and xy"};
inline constexpr Form kPlaneStrain = {"PlaneStrain", SFRC_SOLID, 3, {0, 1, 3}, "xx, yy and xy"};
inline constexpr Form kAxiSymmetric = {
    "AxiSymmetric", SFRC_SOLID, 4, {0, 1, 2, 3}, "xx, yy, zz and xy"};
inline constexpr Form kThreeDimensional = {
    "ThreeDimensional", SFRC_SOLID, 6, {0, 1, 2, 3, 4, 5}, "xx, yy, zz, xy, yz and zx"};

// The form that the host means by this word, or null.
inline const Form *form_named(std::string_view type) {
  if (type == "PlaneStress" || type == "PlaneStress2D") return &kPlaneStress;
  if (type == "PlaneStrain" || type == "PlaneStrain2D") return &kPlaneStrain;
  if (type == "AxiSymmetric" || type == "AxiSymmetric2D") return &kAxiSymmetric;
  return type == "ThreeDimensional" || type == "3D" ? &kThreeDimensional : nullptr;
}

}  // namespace sfrc
