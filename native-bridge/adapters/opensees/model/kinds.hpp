// Sorts the host's elements by the way in which they strain their materials.
#pragma once

namespace sfrc {

enum class Kind {
  kTruss,      // Evenly, from one node to the next.
  kBeam,       // In sections, by interpolated displacements.
  kForceBeam,  // In sections, each on its own.
  kWall,       // In panels, over its height.
  kFace,       // At the points of a quad, a triangle or a shell.
  kSolid,      // At the points of a brick or a tetrahedron.
  kSpring,     // A displacement stands for the strain.
  kOther,
};

Kind kind_of(void *element);

// Whether it holds sections that are numbered from 1.
inline bool is_beam(Kind kind) { return kind == Kind::kBeam || kind == Kind::kForceBeam; }

}  // namespace sfrc
