#include "body/body.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "body/bars.hpp"
#include "body/layups.hpp"
#include "error.hpp"
#include "host/elements.hpp"
#include "host/host.hpp"
#include "model/axes.hpp"
#include "model/inventory.hpp"
#include "model/kinds.hpp"

namespace sfrc {
namespace {

std::set<void *> &grown = *new std::set<void *>;  // The domains that have a new element.

// The cells of one domain.
class Cells {
 public:
  Cells(void *domain, Samples &samples) : layups_(domain, samples) {
    std::size_t count = holdings_in(domain).size();
    numbers_.reserve(2 * count), cells_.reserve(count), seats_.reserve(count);
  }

  void add(void *element, const Holding &holding) {
    std::vector<void *> nodes = nodes_of(element);
    bool is_solid = kind_of(element) == Kind::kSolid;
    std::optional<Axes> axes =
        is_solid ? Axes{{{1, 0, 0}, {0, 1, 0}}} : axes_of_face(element, holding.directions);
    if (!axes || layout_of(element) == Layout::kUnknown) return;
    sfrc_cell cell{};
    std::size_t period = 0;
    cell.layup = layups_.add(element, holding.in_body, period);
    if (cell.layup < 0) return;
    cell.corner_count = corner_count(element);
    for (int i = 0; i < cell.corner_count; i++) cell.corners[i] = number_of(nodes.at(i));
    std::copy_n((*axes)[0].begin(), 3, cell.x);
    std::copy_n((*axes)[1].begin(), 3, cell.y);
    cells_.push_back(cell);
    seats_.push_back({&holding, period, layer_count_});
    layer_count_ += layups_.all()[cell.layup].layer_count;
  }

  void enter(const std::vector<sfrc_bar> &bars) const {
    const std::vector<sfrc_layup> &layups = layups_.all();
    sfrc_body body{numbers_.size(), layups.size(), cells_.size(), bars.size(),
                   nodes_.data(),   layups.data(), cells_.data(), bars.data()};
    std::vector<const sfrc_material *> placed(layer_count_);
    check(sfrc_enter_body(&body, placed.data()));
    std::unordered_map<const sfrc_material *, Material::Ref> made;
    for (const auto &[holding, period, first] : seats_) {
      const std::vector<Adopted> *points = &holding->in_body;
      for (std::size_t layer = 0; layer < period; layer++) {
        const sfrc_material *law = placed[first + layer];
        if (!law) continue;
        holding->has_heard_of_bars = true;
        auto found = made.find(law);
        if (found == made.end())
          found = made.emplace(law, (*points)[layer].material()->variant(law)).first;
        for (std::size_t i = layer; i < points->size(); i += period) {
          (*points)[i].adoption->become((*points)[i].point, found->second);
        }
      }
    }
  }

 private:
  struct Seats {
    const Holding *holding;
    std::size_t period, first_layer;
  };

  int number_of(void *node) {
    auto [found, is_new] = numbers_.try_emplace(node, numbers_.size());
    if (is_new) {
      Place at = place_of(node);
      nodes_.insert(nodes_.end(), at.begin(), at.end());
    }
    return found->second;
  }

  Layups layups_;
  std::unordered_map<void *, int> numbers_;
  std::vector<double> nodes_;
  std::vector<sfrc_cell> cells_;
  std::vector<Seats> seats_;
  std::size_t layer_count_ = 0;
};

// Tells each material that shares a node with a truss, in an element that the body left as it was.
void meet_bars(void *domain, const std::vector<void *> &nodes_of_trusses) {
  std::unordered_set<const sfrc_material *> told;
  std::unordered_set<void *> barred;
  auto is_barred = [&](void *node) { return barred.count(node) > 0; };
  for (const auto &[tag, holding] : holdings_in(domain)) {
    if (holding.has_heard_of_bars || holding.multiaxial.empty()) continue;
    if (barred.empty()) barred.insert(nodes_of_trusses.begin(), nodes_of_trusses.end());
    std::vector<void *> nodes = nodes_of(element_with(domain, tag));
    if (std::none_of(nodes.begin(), nodes.end(), is_barred)) continue;
    for (const Material::Ref &material : holding.multiaxial) {
      if (told.insert(&material->law()).second) check(sfrc_meet_bars(&material->law()));
    }
  }
}

}  // namespace

void note_element(void *domain) { grown.insert(domain); }

void enter_body(void *domain) {
  if (!grown.erase(domain)) return;
  const std::map<int, Holding> &holdings = holdings_in(domain);
  auto is_multiaxial = [](const auto &entry) { return !entry.second.multiaxial.empty(); };
  if (std::none_of(holdings.begin(), holdings.end(), is_multiaxial)) return;
  Samples samples(domain);
  Cells cells(domain, samples);
  HostBars host_bars;
  for (void *element : elements_in(domain)) {
    auto ours = holdings.find(host->tag(element));
    if (ours == holdings.end()) {
      add_bar(domain, element, samples, host_bars);
    } else if (!ours->second.in_body.empty()) {
      cells.add(element, ours->second);
    }
  }
  cells.enter(host_bars.bars);
  if (!host_bars.nodes_of_trusses.empty()) meet_bars(domain, host_bars.nodes_of_trusses);
}

void forget_body(void *domain) { grown.erase(domain); }

}  // namespace sfrc
