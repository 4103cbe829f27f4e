#include "model/bars.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>
#include <vector>

#include "error.hpp"
#include "host/elements.hpp"

namespace sfrc {
namespace {

struct Holders {
  Material::Ref material;
  std::vector<int> tags;
  bool has_met = false;
};

struct Watch {
  std::map<const sfrc_material *, Holders> holders;
  long elements_seen = 0;
};

std::map<void *, Watch> &watches = *new std::map<void *, Watch>;  // By their domain.
long elements_added = 0;

void *(*elements_in)(void *domain);
void *(*element_with)(void *domain, int tag);
void *(*next_element)(void *iterator);

std::unordered_set<void *> nodes_of_trusses(void *domain) {
  std::unordered_set<void *> nodes;
  void *iterator = elements_in(domain);
  while (void *element = next_element(iterator)) {
    if (!class_name_has(element, "Truss")) continue;
    for (void *node : nodes_of(element)) nodes.insert(node);
  }
  return nodes;
}

}  // namespace

void attach_bars(const HostLibrary &library) {
  elements_in = library.symbol<decltype(elements_in)>(mangle("Domain", "getElements", "v"));
  element_with = library.symbol<decltype(element_with)>(mangle("Domain", "getElement", "i"));
  next_element = library.symbol<decltype(next_element)>(mangle("SingleDomEleIter", "cl", "v"));
}

void note_element() { elements_added++; }

void note_holder(void *domain, int tag, const Material::Ref &material) {
  auto &all = watches[domain].holders;
  std::vector<int> &tags =
      all.try_emplace(&material->law(), Holders{material, {}}).first->second.tags;
  if (tags.empty() || tags.back() != tag) tags.push_back(tag);
}

void forget_holder(void *domain, int tag) {
  for (auto &[law, holders] : watches[domain].holders) {
    std::vector<int> &tags = holders.tags;
    tags.erase(std::remove(tags.begin(), tags.end(), tag), tags.end());
  }
}

void forget_holders(void *domain) { watches.erase(domain); }

void meet_bars(void *domain) {
  auto watch = watches.find(domain);
  if (watch == watches.end()) return;
  if (std::exchange(watch->second.elements_seen, elements_added) == elements_added) return;
  std::unordered_set<void *> barred = nodes_of_trusses(domain);
  auto touches_bar = [&](int tag) {
    void *element = element_with(domain, tag);
    std::vector<void *> nodes = element ? nodes_of(element) : std::vector<void *>();
    return std::any_of(nodes.begin(), nodes.end(), [&](void *node) { return barred.count(node); });
  };
  for (auto &[law, holders] : watch->second.holders) {
    if (barred.empty() || holders.has_met) continue;
    holders.has_met = std::any_of(holders.tags.begin(), holders.tags.end(), touches_bar);
    if (holders.has_met) check(sfrc_meet_bars(law));
  }
}

}  // namespace sfrc
