#include "model/kinds.hpp"

#include <string>
#include <unordered_map>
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
  static auto &known = *new std::unordered_map<const std::string *, Kind>;
  const std::string &name = class_name(element);
  auto [found, is_new] = known.try_emplace(&name, Kind::kOther);
  if (!is_new) return found->second;
  for (auto [part, kind] : kNames) {
    if (name.find(part) != std::string::npos) return found->second = kind;
  }
  return Kind::kOther;
}

bool is_elastic_beam(void *element) {
  return class_name_has(element, "ElasticBeam") || class_name_has(element, "ElasticTimoshenko");
}

int corner_count(void *element) {
  std::size_t nodes = nodes_of(element).size();
  if (kind_of(element) == Kind::kSolid) return nodes == 4 || nodes == 10 ? 4 : 8;
  return nodes == 3 || nodes == 6 ? 3 : 4;
}

bool condenses(void *element) {
  const std::string &name = class_name(element);
  return name == "ASDShellQ4" || name == "EnhancedQuad";
}

Layout layout_of(void *element) {
  const std::string &name = class_name(element);
  auto has = [&](const char *part) { return name.find(part) != std::string::npos; };
  std::size_t nodes = nodes_of(element).size();
  Kind kind = kind_of(element);
  if (kind == Kind::kWall && !has("MEFI")) return has("SFI") ? Layout::kPanels : Layout::kStrips;
  if (nodes == 2) {
    if (is_beam(kind)) return Layout::kSections;
    if (has("Section")) return Layout::kSection;
    if (kind == Kind::kTruss) return Layout::kMaterial;
    if (name == "ZeroLength" || name == "TwoNodeLink") return Layout::kSprings;
  }
  if (kind == Kind::kFace && nodes > 2) {
    if (has("Shell")) return Layout::kShell;
    if (dimensions_of(element) == 2 || name == "FourNodeQuad3d") return Layout::kPlane;
  }
  bool has_known_shape = nodes == 4 || nodes == 8 || nodes == 10 || nodes == 20;
  return kind == Kind::kSolid && has_known_shape ? Layout::kSolid : Layout::kUnknown;
}

const char *name_of(Layout layout) {
  constexpr const char *kInOrder[] = {"material", "springs", "section", "sections", "strips",
                                      "panels",   "plane",   "shell",   "solid",    "unknown"};
  return kInOrder[static_cast<int>(layout)];
}

}  // namespace sfrc
