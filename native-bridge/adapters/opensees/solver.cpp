#include "solver.hpp"

#include <map>
#include <string>
#include <tuple>
#include <utility>

#include "host/elements.hpp"
#include "host/silence.hpp"
#include "host_step.hpp"

namespace sfrc {
namespace {

constexpr const char *kPositiveSolvers[] = {"BandSPDLinLapackSolver", "ProfileSPDLinDirectSolver",
                                            "SProfileSPDLinSolver"};

// The arguments of formTangent.
constexpr int kCurrentTangent = 0, kInitialTangent = 1;

template <class... Arguments>
using Solve = int (*)(void *solver, Arguments...);

// A solver remembers that it has refused a matrix by which table it has, so the memory ends with
// it.
struct SolverClass {
  VTable watched, has_refused;
  std::tuple<Solve<>, Solve<const void *, void *>> own;  // Only xara has the second.
};

std::map<std::string, SolverClass> &subclasses = *new std::map<std::string, SolverClass>;
void *(*solver_of)(void *system);
Slot form_tangent, update_domain;

// Of the step that is being taken, if its solver is one of those.
struct Step {
  void *domain, *integrator;
} step;

template <class... Arguments>
int solve(void *solver, Arguments... arguments) {
  const SolverClass &type = subclasses.find(class_name(solver))->second;
  auto attempt = [&] { return std::get<Solve<Arguments...>>(type.own)(solver, arguments...); };
  if (!step.domain) return attempt();

  // BandSPD reports success if the pivot that it refuses is its first. But it warns.
  auto is_accepted = [&] {
    Silence silence;
    return attempt() >= 0 && !silence.heard_warning();
  };
  Step now = std::exchange(step, {});  // One form of solve may call the other.
  int result = 0;
  if (!is_accepted()) {
    host_step.solver_has_refused = host_step.step_was_refused = true;
    type.has_refused.attach(solver);
    call<int>(now.domain, update_domain);
    call<int>(now.integrator, form_tangent, kCurrentTangent);
    if (!is_accepted()) {  // A force-based element keeps its matrix until its nodes move.
      call<int>(now.integrator, form_tangent, kInitialTangent);
      result = attempt();
    }
  }
  step = now;
  return result;
}

template <class... Arguments>
void replace_solve(const HostLibrary &library, const char *name, const char *parameters,
                   SolverClass &type) {
  if (!library.exports(mangle(name, "solve", parameters))) return;
  std::get<Solve<Arguments...>>(type.own) =
      type.watched.replace(library.slot(name, "solve", parameters), solve<Arguments...>);
}

}  // namespace

void attach_solvers(const HostLibrary &library) {
  solver_of = library.symbol<decltype(solver_of)>(mangle("LinearSOE", "getSolver", "v"));
  form_tangent = library.slot("IncrementalIntegrator", "formTangent", "i");
  update_domain = library.slot("Domain", "update", "v");
  for (const char *name : kPositiveSolvers) {
    SolverClass &type = subclasses[name];
    type.watched = VTable(library, name);
    replace_solve<>(library, name, "v", type);
    replace_solve<const void *, void *>(library, name, "RK6VectorRS0_", type);
    type.has_refused = type.watched;
  }
}

void watch_solver(void *domain, const Analysis &analysis) {
  release_solver();
  host_step.solver_has_refused = false;
  void *solver = analysis.system && analysis.integrator ? solver_of(analysis.system) : nullptr;
  auto type = solver ? subclasses.find(class_name(solver)) : subclasses.end();
  if (type == subclasses.end()) return;
  step = {domain, analysis.integrator};
  host_step.solver_has_refused = type->second.has_refused.is_attached(solver);
  if (!host_step.solver_has_refused) type->second.watched.attach(solver);
}

void release_solver() {
  step = {};
  host_step.step_was_refused = false;
}

}  // namespace sfrc
