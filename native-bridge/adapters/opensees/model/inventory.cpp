#include "model/inventory.hpp"

#include "model/command.hpp"

namespace sfrc {
namespace {

using Holdings = std::map<int, Holding>;

// By their domain. None is empty.
std::map<void *, Holdings> &models = *new std::map<void *, Holdings>;

std::vector<double> directions() {
  for (const char *option : {"-local", "-orient"}) {
    if (std::vector<double> given = numbers_after(option); !given.empty()) return given;
  }
  std::vector<double> x = numbers_after("-x"),
                      y = numbers_after("-y");  // xara's -orient, in parts.
  if (y.empty()) return x;
  if (x.empty()) x = {1};
  x.resize(3), y.resize(3);
  x.insert(x.end(), y.begin(), y.end());
  return x;
}

}  // namespace

Holding &note_holding(void *domain, int tag, std::size_t points) {
  return models[domain][tag] = {points, {}, {}, numbers_after("-width"), directions()};
}

const Holdings &holdings_in(void *domain) {
  static const Holdings &none = *new Holdings;
  auto found = models.find(domain);
  return found == models.end() ? none : found->second;
}

std::vector<void *> holding_domains() {
  std::vector<void *> domains;
  for (const auto &[domain, holdings] : models) domains.push_back(domain);
  return domains;
}

bool has_owned_points() { return !models.empty(); }

void forget_holding(void *domain, int tag) {
  auto found = models.find(domain);
  if (found == models.end()) return;
  found->second.erase(tag);
  if (found->second.empty()) models.erase(found);
}

void forget_holdings(void *domain) { models.erase(domain); }

}  // namespace sfrc
