#include "guards/refusals.hpp"

#include <algorithm>
#include <charconv>

#include "error.hpp"
#include "guards/wrappers.hpp"
#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "model/census.hpp"

namespace sfrc {
namespace {

using Words = std::vector<std::string>;

// The command and its type come before the tag.
constexpr std::size_t kTag = 2;

// Where a command has the tags of its materials: from `first` to `last` words after its own tag, or
// else in the numbers after an option.
struct Places {
  std::size_t first = 0, last = 0;
  const char *option = nullptr;
};

bool any(const Material::Ref &) { return true; }
bool cracks(const Material::Ref &material) { return material->find_response("crackWidth") >= 0; }
bool extrapolates(const Material::Ref &material) { return material->was_given("-implex"); }

struct Rule {
  const char *command;
  Words types;
  int components;
  Places places;
  const char *advice;
  bool (*is_unfit)(const Material::Ref &) = any;
};

constexpr const char *kOwnConcrete =
    "it works only with OpenSees's own laws. Use nDMaterial('SFRC', ...) in its place, with -bar "
    "for each layer of steel.";
constexpr const char *kNoHistory =
    "it never commits a step, so with -implex the material would stay elastic. Leave out -implex.";
constexpr const char *kOtherMedium =
    "it needs a material of its own kind. Use a brick, a quad or a layered shell.";

const std::vector<Rule> &kRules = *new std::vector<Rule>{
    {"nDMaterial", {"FSAM"}, SFRC_UNIAXIAL, {4, 4}, kOwnConcrete},
    {"nDMaterial",
     {"ReinforcedConcretePlaneStress", "ReinforceConcretePlaneStress",
      "FAReinforcedConcretePlaneStress", "FAReinforceConcretePlaneStress",
      "PrestressedConcretePlaneStress", "FAPrestressedConcretePlaneStress"},
     SFRC_UNIAXIAL,
     {2, 5},
     kOwnConcrete},
    {"nDMaterial",
     {"RAFourSteelRCPlaneStress", "FAFourSteelRCPlaneStress", "RAFourSteelPCPlaneStress",
      "FAFourSteelPCPlaneStress"},
     SFRC_UNIAXIAL,
     {2, 7},
     kOwnConcrete},
    {"nDMaterial",
     {"InitStress", "InitStressND", "InitStressNDMaterial"},
     SFRC_PLANE_STRESS,
     {1, 1},
     "it would hand plane strain to elements that ask for plane stress. Apply the "
     "prestress as a load, or by trusses of InitStressMaterial.",
     [](const Material::Ref &) { return !guards_init_stress(); }},
    {"nDMaterial",
     {"FluidSolidPorous"},
     SFRC_PLANE_STRESS,
     {2, 2},
     "it would take plane stress for plane strain. Give the material to the element itself."},
    {"section",
     {"RCLMS", "RCLayeredMembraneSection", "ReinforcedConcreteLayeredMembraneSection"},
     SFRC_PLANE_STRESS,
     {0, 0, "-conc"},
     "it works only with OrthotropicRAConcrete. Use section('LMS', ...), and give the material "
     "-bar for each layer of steel."},
    {"uniaxialMaterial",
     {"Damper", "DamperMaterial"},
     SFRC_UNIAXIAL,
     {1, 1},
     "it would pass a rate for the strain. For damping put 'Viscous' in 'Parallel' with it.",
     cracks},
    {"uniaxialMaterial",
     {"ASDSteel1D"},
     SFRC_UNIAXIAL,
     {0, 0, "-slip"},
     "it would pass a slip for the strain. Give -slip a law of bond.",
     cracks},
    {"uniaxialMaterial", {"PathIndependent"}, SFRC_UNIAXIAL, {1, 1}, kNoHistory, extrapolates},
    {"hystereticBackbone", {"Material"}, SFRC_UNIAXIAL, {1, 1}, kNoHistory, extrapolates},
    {"element", {"AC3D8", "PML3DVISCOUS"}, SFRC_PLANE_STRESS, {9, 9}, kOtherMedium},
    {"element", {"AV3D4"}, SFRC_PLANE_STRESS, {5, 5}, kOtherMedium},
    {"element",
     {"Pipe", "pipe", "CurvedPipe"},
     SFRC_UNIAXIAL,
     {3, 3},
     "it needs uniaxialMaterial('Pipe', ...). Use a forceBeamColumn with a 'Fiber' section."},
};

const Rule *rule_for(const std::string &command, const std::string &type) {
  for (const Rule &rule : kRules) {
    bool is_named = command == rule.command;
    if (is_named && std::count(rule.types.begin(), rule.types.end(), type)) return &rule;
  }
  return nullptr;
}

std::vector<int> tags_in(const Words &words, Places places) {
  std::size_t at = kTag + places.first, end = std::min(kTag + places.last + 1, words.size());
  if (places.option) {
    at = std::find(words.begin(), words.end(), places.option) - words.begin() + 1;
    end = words.size();
  }
  std::vector<int> tags;
  for (int tag = 0; at < end; at++) {
    const char *text = words[at].c_str();
    if (std::from_chars(text, text + words[at].size(), tag).ec != std::errc()) break;
    tags.push_back(tag);
  }
  return tags;
}

}  // namespace

bool may_refuse(const std::string &command, const std::string &type) {
  return rule_for(command, type);
}

void refuse_unfit(const Words &words) {
  const Rule *rule = words.size() > kTag ? rule_for(words[0], words[1]) : nullptr;
  if (!rule) return;
  for (int tag : tags_in(words, rule->places)) {
    void *given = find_material(current_domain(), rule->components, tag);
    for (const Material::Ref &material : materials_in(given, rule->components)) {
      if (!rule->is_unfit(material)) continue;
      throw Error(SFRC_BAD_INPUT, words[0] + " " + words[1] + " cannot take material " +
                                      std::to_string(tag) + " (" + material->law().name +
                                      "): " + rule->advice);
    }
  }
}

void refuse_unfit(void *element) {
  if (class_name(element) == "TenNodeTetrahedron") {
    throw Error(SFRC_BAD_INPUT,
                "TenNodeTetrahedron gives a sixth of the true forces with any material, since the "
                "host divides its volume by six twice. Use FourNodeTetrahedron or a brick.");
  }
  if (!class_name_has(element, "Thermal")) return;
  throw Error(SFRC_BAD_INPUT,
              class_name(element) +
                  " cannot take a material from sfrc, which would neither expand nor weaken with "
                  "heat. Use the element and the section without 'Thermal' in their names.");
}

}  // namespace sfrc
