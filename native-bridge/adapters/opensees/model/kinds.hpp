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

// Whether it is a beam with no sections.
bool is_elastic_beam(void *element);

// Of a face or a solid. A quadratic element lists its corners first.
int corner_count(void *element);

// Whether it solves for unknowns of its own with its points' tangents.
bool condenses(void *element);

// Where an element keeps the points that can be asked for their cracks.
enum class Layout {
  kMaterial,  // A truss of one material.
  kSprings,   // Materials that are numbered from 1.
  kSection,   // One section.
  kSections,  // Sections that are numbered from 1, along a beam.
  kStrips,    // A wall's, of uniaxial materials.
  kPanels,    // A wall's, in plane stress.
  kPlane,     // The points of a quad or a triangle.
  kShell,     // Layers at such points.
  kSolid,
  kUnknown,  // Some, such as bearings and masonry panels, would crash if asked.
};

Layout layout_of(void *element);
const char *name_of(Layout layout);

}  // namespace sfrc
