#include "body/bars.hpp"

#include <algorithm>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "host/host.hpp"
#include "host/printout.hpp"
#include "model/kinds.hpp"
#include "model/sections.hpp"

namespace sfrc {
namespace {

// Sets the area, the modulus and the strength, if the printout has them.
bool read_printout(const Printout &printout, Samples &samples, sfrc_bar &bar) {
  std::optional<double> modulus = printout.first("E"), material = printout.first("material");
  bar.area = printout.first("A").value_or(0);
  if (!(bar.area > 0) || !(modulus || material)) return false;
  bar.modulus = modulus ? *modulus : samples[*material].modulus;
  bar.strength = modulus ? 0 : samples[*material].strength;
  return true;
}

// The same from the mean of the fibres of its first section.
bool read_fibers(void *domain, void *element, Samples &samples, sfrc_bar &bar) {
  std::vector<std::string> words = {"section", "1", "fiberData2"};
  if (!bar.bends) words.erase(words.begin() + 1);
  std::vector<double> rows = element_response(domain, host->tag(element), words);
  bar.area = bar.modulus = bar.strength = 0;
  for (std::size_t at = 0; at + kFiberRow <= rows.size(); at += kFiberRow) {
    const Sample &sample = samples[rows[at + 3]];
    bar.area += rows[at + 2];
    bar.modulus += rows[at + 2] * sample.modulus;
    bar.strength += rows[at + 2] * sample.strength;
  }
  bar.modulus /= bar.area, bar.strength /= bar.area;
  return bar.area > 0;
}

bool read(void *domain, void *element, Samples &samples, sfrc_bar &bar) {
  Printout printout(element);
  if (read_printout(printout, samples, bar)) return true;
  if (!is_beam(kind_of(element)) && !class_name_has(element, "Section")) return false;
  if (read_fibers(domain, element, samples, bar)) return true;
  std::optional<double> tag = printout.first(bar.bends ? "sections" : "section");
  return tag && read_printout(Printout(find_section(domain, *tag)), samples, bar);
}

}  // namespace

void add_bar(void *domain, void *element, Samples &samples, HostBars &found) {
  Kind kind = kind_of(element);
  sfrc_bar bar{};
  bar.bends = is_beam(kind) || is_elastic_beam(element);
  if (!bar.bends && kind != Kind::kTruss) return;
  std::vector<void *> nodes = nodes_of(element), &barred = found.nodes_of_trusses;
  if (!bar.bends) barred.insert(barred.end(), nodes.begin(), nodes.end());
  if (nodes.size() != 2 || !read(domain, element, samples, bar)) return;
  Place from = place_of(nodes[0]), to = place_of(nodes[1]);
  std::copy(from.begin(), from.end(), bar.from);
  std::copy(to.begin(), to.end(), bar.to);
  if (std::isfinite(dot(from, from) + dot(to, to))) found.bars.push_back(bar);
}

}  // namespace sfrc
