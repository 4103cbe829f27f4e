// Updating points. sfrc_update is the hot path of every analysis.
#include <cmath>

#include "bridge.hpp"
#include "messages.hpp"

using namespace sfrc;

namespace {

// An upcall is cheaper than a JNI call, but linking one takes as long as this many calls would
// save. Waiting until then spares a short run the cost, and at most doubles it for a long one.
constexpr long kCallsBeforeUpcall = 300'000;

std::atomic<UpdateFunction *> upcall{nullptr};
std::atomic<bool> upcall_tried{false};

[[gnu::noinline]] void link_upcall() noexcept {
  if (upcall_tried.exchange(true)) return;
  UpdateFunction *linked = nullptr;
  guarded([&] { return ask(Request::kLinkUpcall, {&linked}); });
  upcall = linked;
}

// `answered` is the first stress in the frame.
int call_by_jni(Caller &self, int material, double &answered) {
  if (++self.jni_calls == kCallsBeforeUpcall) link_upcall();
  // Whoever else uses this JVM may have detached the thread, so its JNIEnv is never kept.
  JNIEnv *env;
  if (self.bridge.vm->GetEnv(reinterpret_cast<void **>(&env), JNI_VERSION_10) != JNI_OK) {
    caller();
    return call_by_jni(self, material, answered);
  }
  jvalue arguments[2];
  arguments[0].i = self.frame_handle;
  arguments[1].i = material;
  // A thrown call returns 0, which would read as SFRC_OK. Java overwrites this whenever it answers,
  // and looking at it is cheaper than asking JNI.
  answered = NAN;
  int returned = env->CallStaticIntMethodA(self.bridge.type, self.bridge.update, arguments);
  if (returned != SFRC_OK || !std::isnan(answered)) return returned;
  env->ExceptionClear();
  return kUnexplained;
}

// For a few numbers, and a count unknown to the compiler, a loop beats a call of memcpy. It also
// reads each number as it was written, which lets the processor forward it from the store.
void copy(const double *from, int count, volatile double *to) {
  for (int i = 0; i < count; i++) to[i] = from[i];
}

Caller &ready_caller() {
  Caller *known = this_caller;
  bool ready = known && known->frame_handle >= 0 && !forked.load(std::memory_order_relaxed);
  return ready ? *known : caller();
}

// Takes a step to Java and back, through `shared`, its place in the frame.
template <int N, class Step>
sfrc_status cross(Caller &self, const sfrc_material *material, const double *committed,
                  double *trial, Step *step, Step &shared, const sfrc_branch *branch) {
  Frame &frame = self.frame;
  frame.branch.step_size = branch ? branch->step_size : 0;
  frame.branch.hops = branch ? branch->hops : -1;
  if (frame.branch.hops > 0) frame.branch = *branch;
  copy(step->strain, N, shared.strain);
  shared.length = step->length;
  copy(committed, material->state_size, frame.state);

  UpdateFunction *direct = upcall.load(std::memory_order_acquire);
  int returned = direct ? direct(self.frame_handle, handle_of(material))
                        : call_by_jni(self, handle_of(material), shared.stress[0]);
  if (returned != SFRC_OK) return status_of(returned);

  copy(frame.state, material->state_size, trial);
  copy(shared.stress, N, step->stress);
  copy(shared.tangent, N * N, step->tangent);
  return SFRC_OK;
}

template <int N>
sfrc_status update(const sfrc_material *material, const double *committed, double *trial,
                   sfrc_step *step, sfrc_branch *branch) {
  require(N == 1 || material->components == N,
          "An sfrc_step has no room for the six strains of a solid. Call sfrc_update_solid.");
  Caller &self = ready_caller();
  Frame &frame = self.frame;
  sfrc_status status = cross<N>(self, material, committed, trial, step, frame.step, branch);
  if (status != SFRC_OK) return status;
  step->linear_from = N == 1 ? frame.step.linear_from : 0;
  step->linear_to = N == 1 ? frame.step.linear_to : 0;
  if (branch && N == 1) *branch = frame.branch;
  if (branch && N > 1) branch->from = branch->to = 0;
  return SFRC_OK;
}

template <class Step>
void pose(Step &step, const double *strain, int components, double length) {
  copy(strain, components, step.strain);
  step.length = length;
}

}  // namespace

sfrc_status sfrc_update(const sfrc_material *material, const double *committed, double *trial,
                        sfrc_step *step) {
  return guarded([&] {
    require(material && step && ((committed && trial) || material->state_size == 0),
            "sfrc_update was given NULL.");
    return material->components == 1 ? update<1>(material, committed, trial, step, nullptr)
                                     : update<3>(material, committed, trial, step, nullptr);
  });
}

sfrc_status sfrc_update_branch(const sfrc_material *material, const double *committed,
                               double *trial, sfrc_step *step, sfrc_branch *branch) {
  return guarded([&] {
    require(material && step && branch && ((committed && trial) || material->state_size == 0),
            "sfrc_update_branch was given NULL.");
    return material->components == 1 ? update<1>(material, committed, trial, step, branch)
                                     : update<3>(material, committed, trial, step, branch);
  });
}

sfrc_status sfrc_update_solid(const sfrc_material *material, const double *committed, double *trial,
                              sfrc_solid_step *step, const sfrc_branch *branch) {
  return guarded([&] {
    require(material && step && ((committed && trial) || material->state_size == 0),
            "sfrc_update_solid was given NULL.");
    require(material->components == SFRC_SOLID, "This material is no solid. Call sfrc_update.");
    Caller &self = ready_caller();
    return cross<SFRC_SOLID>(self, material, committed, trial, step, self.frame.solid, branch);
  });
}

sfrc_status sfrc_update_many(const sfrc_material *material, size_t count, const double *strains,
                             const double *lengths, const double *committed, double *trial,
                             double *stresses, double *tangents, int *statuses) {
  return guarded([&] {
    if (material && count == 0) return SFRC_OK;
    require(material && strains && stresses && tangents &&
                ((committed && trial) || material->state_size == 0),
            "sfrc_update_many was given NULL.");
    if (material->state_size == 0) committed = trial = stresses;  // Java needs some address.
    return ask(Request::kUpdateMany, {handle_of(material), count, strains, lengths, committed,
                                      trial, stresses, tangents, statuses});
  });
}

sfrc_status sfrc_respond(const sfrc_material *material, int response, const double *state,
                         const double *strain, double length, double *values) {
  return sfrc_respond_in(material, response, state, strain, length, nullptr, values);
}

sfrc_status sfrc_respond_in(const sfrc_material *material, int response, const double *state,
                            const double *strain, double length, const sfrc_vicinity *vicinity,
                            double *values) {
  return guarded([&] {
    require(material && strain && (state || material->state_size == 0),
            "sfrc_respond was given NULL.");
    require(response >= 0 && response < material->response_count,
            "The material has no response of that number.");
    int size = material->responses[response].size;
    if (size == 0) return SFRC_OK;
    require(values, "sfrc_respond was given NULL.");
    Caller &self = caller();
    if (material->components == SFRC_SOLID) {
      pose(self.frame.solid, strain, SFRC_SOLID, length);
    } else {
      pose(self.frame.step, strain, material->components, length);
    }
    copy(state, material->state_size, self.frame.state);
    return ask(Request::kRespond,
               {handle_of(material), self.frame_handle, response, size, values, vicinity});
  });
}
