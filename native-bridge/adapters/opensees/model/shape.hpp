// The shape of a plane element, a shell or a solid, in the axes that it gives its material.
#pragma once

#include <vector>

namespace sfrc {

// The corners as sfrc_enter_element takes them. There are none unless the axes are known for sure,
// and a crack's band is as wide as the element.
std::vector<double> corners_of(void *element, const std::vector<double> &local);

// The volume of the cube that a solid element stands for: a brick's own, and six times a
// tetrahedron's, since a cube is cut into six. Its edges are taken as straight.
double cube_volume(void *element);

}  // namespace sfrc
