#include "reversal.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "host/elements.hpp"
#include "host/host.hpp"
#include "host/motion.hpp"

namespace sfrc {
namespace {

// The share of the last step that is retraced: far more than the error that its iteration left, and
// far less than a step.
constexpr double kRetraced = 0.02;

// How the factor of a load pattern has changed in a step.
struct Change {
  double from, to;

  // A pattern that has been replaced under its old tag starts from somewhere else.
  bool continues(const Change &last) const {
    return from == last.to && (to > from) == (last.to > last.from);
  }
};
using Changes = std::map<int, Change>;  // By the tags of the patterns that have moved.

struct Path {
  Motion motion;    // Of the last step that moved.
  Changes changes;  // The last of each pattern, since load control began.
};

std::map<void *, Path> &paths = *new std::map<void *, Path>;  // By their domain.

// The step that is being taken.
struct Step {
  bool under_load_control = false, awaits_load = false;
  std::vector<double> factors;  // Of each pattern, at its start.
  Changes changes;
};
Step &step = *new Step;

Slot get_factor, update_domain;

double factor_of(void *pattern) { return call<double>(pattern, get_factor); }

void retrace(void *domain, const Motion &motion) {
  move_nodes(domain, motion, -kRetraced);
  call<int>(domain, update_domain);
}

bool has_turned(const Path &path) {
  for (auto [tag, change] : step.changes) {
    auto last = path.changes.find(tag);
    if (last == path.changes.end() || !change.continues(last->second)) return true;
  }
  return false;
}

}  // namespace

void attach_reversals(const HostLibrary &library) {
  get_factor = library.slot("LoadPattern", "getLoadFactor", "v");
  update_domain = library.slot("Domain", "update", "v");
}

void watch_load(const Analysis &analysis) {
  step.under_load_control = analysis.integrator && class_name(analysis.integrator) == "LoadControl";
  step.awaits_load = step.under_load_control;
  step.changes.clear();
}

void note_load_before(void *domain) {
  if (!step.awaits_load) return;
  step.factors.clear();
  for (void *pattern : patterns_in(domain)) step.factors.push_back(factor_of(pattern));
}

void note_load_after(void *domain) {
  if (!std::exchange(step.awaits_load, false)) return;
  const double *before = step.factors.data();
  for (void *pattern : patterns_in(domain)) {
    Change change{*before++, factor_of(pattern)};
    if (change.to != change.from) step.changes[host->tag(pattern)] = change;
  }
  const Path &path = paths[domain];
  if (!path.motion.nodes.empty() && has_turned(path)) retrace(domain, path.motion);
}

void remember_step(void *domain) {
  Path &path = paths[domain];
  if (!step.under_load_control) path.changes.clear();
  for (auto [tag, change] : step.changes) path.changes[tag] = change;
  if (step.under_load_control && step.changes.empty()) return;  // The load was held.
  Motion motion = motion_in(domain);
  auto is_zero = [](double one) { return one == 0; };
  if (!std::all_of(motion.increments.begin(), motion.increments.end(), is_zero)) {
    path.motion = std::move(motion);
  }
}

const Motion &last_motion(void *domain) { return paths[domain].motion; }

void forget_steps(void *domain) { paths.erase(domain); }

}  // namespace sfrc
