#include "model/kinds.hpp"

#include <string>
#include <utility>

#include "host/elements.hpp"

namespace sfrc {
namespace {

// Parts of the names of classes. The first that fits decides.
constexpr std::pair<const char *, Kind> kNames[] = {
    {"ZeroLength", Kind::kSpring},
    {"Joint", Kind::kOther},
    {"Overlay", Kind::kOther},
    {"IGA", Kind::kOther},
    {"Truss", Kind::kTruss},
    {"TwoNodeLinkSection", Kind::kTruss},
    {"ForceBeamColumn", Kind::kForceBeam},
    {"MixedBeamColumn", Kind::kForceBeam},
    {"GradientInelastic", Kind::kForceBeam},
    {"ForceFrame", Kind::kForceBeam},
    {"ForceDeltaFrame", Kind::kForceBeam},
    {"MixedFrame", Kind::kForceBeam},
    {"BeamColumn", Kind::kBeam},
    {"Frame", Kind::kBeam},
    {"MVLEM", Kind::kWall},
    {"E_SFI", Kind::kWall},
    {"MEFI", Kind::kWall},
    {"Quad", Kind::kFace},
    {"SSPquad", Kind::kFace},
    {"Tri31", Kind::kFace},
    {"SixNodeTri", Kind::kFace},
    {"Shell", Kind::kFace},
    {"Brick", Kind::kSolid},
    {"SSPbrick", Kind::kSolid},
    {"Tetrahedron", Kind::kSolid},
};

}  // namespace

Kind kind_of(void *element) {
  std::string name = class_name(element);
  for (auto [part, kind] : kNames) {
    if (name.find(part) != std::string::npos) return kind;
  }
  return Kind::kOther;
}

}  // namespace sfrc
