#include "model/sections.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "host/host.hpp"
#include "model/command.hpp"
#include "model/kinds.hpp"
#include "model/sample.hpp"

namespace sfrc {
namespace {

// A row of the response fiberData2 is y, z, area, the material's tag, stress and strain.
constexpr std::size_t kRow = 6;

// Ends the count in an element that answers to any number.
constexpr int kMostSections = 1000;

struct Section {
  sfrc_layout layout;
  std::vector<sfrc_fiber> fibers;
  std::vector<std::size_t> fiber_of_point;
};

// Gathers the sections of one element.
class Reader {
 public:
  Reader(void *domain, void *element) : domain_(domain), element_(element) {}

  // Whether the element has sections or strips, even if they cannot be listed.
  bool has_sections = false;
  std::vector<Section> sections;

  void read_beam() {
    for (int number = 1; number <= kMostSections; number++) {
      std::vector<double> stiffness = ask(number, "stiffness");
      if (stiffness.empty() && ask(number, "deformation").empty()) break;
      has_sections = true;
      std::vector<double> rows = ask(number, "fiberData2");
      Section section{SFRC_DISCRETE, {}, {}};
      double axial = 0;
      for (std::size_t at = 0; at + kRow <= rows.size(); at += kRow) {
        add(section, rows[at], rows[at + 1], rows[at + 2], rows[at + 3]);
        axial += section.fibers.back().modulus * rows[at + 2];
      }
      // The sections that OpenSees meshes itself list places or areas that were never set.
      if (!stiffness.empty() && std::abs(axial - stiffness[0]) <= 0.01 * axial) {
        sections.push_back(section);
      }
      if (!numbers_sections()) break;
    }
  }

  void read_wall() {
    has_sections = true;
    std::vector<double> ratios = numbers_after("-rho"), steel = numbers_after("-matSteel");
    std::vector<double> concrete = numbers_after("-matConcrete");
    for (std::size_t i = 0; i < std::min({ratios.size(), steel.size(), concrete.size()}); i++) {
      Section strip{SFRC_SMEARED, {}, {}};
      add(strip, 0, 0, 1 - ratios[i], concrete[i]);
      add(strip, 0, 0, ratios[i], steel[i]);
      // The wall copies all its concrete first, so any points in its steel are left over.
      strip.fiber_of_point.resize(sample(concrete[i]).points);
      sections.push_back(strip);
    }
  }

 private:
  // Any other element has one section at most, and may answer to any number.
  bool numbers_sections() const { return is_beam(kind_of(element_)); }

  std::vector<double> ask(int number, const char *response) const {
    if (numbers_sections()) {
      return element_response(domain_, host->tag(element_),
                              {"section", std::to_string(number), response});
    }
    return element_response(domain_, host->tag(element_), {"section", response});
  }

  const Sample &sample(double tag) {
    auto [found, is_new] = samples_.try_emplace(static_cast<int>(tag));
    if (is_new) found->second = pull(find_material(domain_, SFRC_UNIAXIAL, found->first));
    return found->second;
  }

  void add(Section &section, double y, double z, double area, double tag) {
    const Sample &material = sample(tag);
    section.fiber_of_point.insert(section.fiber_of_point.end(), material.points,
                                  section.fibers.size());
    section.fibers.push_back({y, z, area, material.modulus, material.strength});
  }

  void *domain_, *element_;
  std::map<int, Sample> samples_;
};

}  // namespace

std::vector<Material::Ref> enter_sections(void *domain, void *element,
                                          const std::vector<Material::Ref> &materials) {
  Reader reader(domain, element);
  if (class_name(element).rfind("MVLEM", 0) == 0) reader.read_wall();
  // Any other element may crash on a question that it does not expect.
  if (is_beam(kind_of(element)) || class_name_has(element, "Section")) reader.read_beam();
  std::size_t listed = 0;
  for (const Section &section : reader.sections) listed += section.fiber_of_point.size();

  std::vector<Material::Ref> placed = materials;
  if (listed != materials.size()) {
    for (std::size_t i = 0; reader.has_sections && i < materials.size(); i++) {
      materials[i]->in_section(SFRC_UNKNOWN, {});
    }
    return placed;
  }
  auto point = placed.begin();
  for (const Section &section : reader.sections) {
    std::map<const sfrc_material *, std::vector<Material::Ref>> variants;
    for (std::size_t fiber : section.fiber_of_point) {
      auto [found, is_new] = variants.try_emplace(&(*point)->law());
      if (is_new) found->second = (*point)->in_section(section.layout, section.fibers);
      *point++ = found->second[fiber];
    }
  }
  return placed;
}

}  // namespace sfrc
