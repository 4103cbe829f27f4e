#include "model/bars.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "error.hpp"
#include "host/elements.hpp"
#include "model/inventory.hpp"

namespace sfrc {
namespace {

struct Watch {
  bool has_new_element = false;
  std::map<const sfrc_material *, Material::Ref> told;  // Kept, so that none takes its address.
};

std::map<void *, Watch> &watches = *new std::map<void *, Watch>;  // By their domain.

std::unordered_set<void *> nodes_of_trusses(void *domain) {
  std::unordered_set<void *> nodes;
  for (void *element : elements_in(domain)) {
    if (!class_name_has(element, "Truss")) continue;
    for (void *node : nodes_of(element)) nodes.insert(node);
  }
  return nodes;
}

}  // namespace

void note_element(void *domain) { watches[domain].has_new_element = true; }

void meet_bars(void *domain) {
  auto watch = watches.find(domain);
  if (watch == watches.end() || !std::exchange(watch->second.has_new_element, false)) return;
  std::unordered_set<void *> barred = nodes_of_trusses(domain);
  if (barred.empty()) return;
  auto is_barred = [&](void *node) { return barred.count(node) > 0; };
  for (const auto &[tag, holding] : holdings_in(domain)) {
    std::vector<void *> nodes = nodes_of(element_with(domain, tag));
    if (std::none_of(nodes.begin(), nodes.end(), is_barred)) continue;
    for (const Material::Ref &material : holding.multiaxial) {
      const sfrc_material *law = &material->law();
      if (watch->second.told.try_emplace(law, material).second) check(sfrc_meet_bars(law));
    }
  }
}

void forget_bars(void *domain) { watches.erase(domain); }

}  // namespace sfrc
