#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "material.hpp"
#include "sfrc.h"

namespace sfrc {

// What a trial gave.
template <int N>
struct Result {
  double strain[N], stress[N], tangent[N * N];
};

// A uniaxial result also holds the straight line on which the next ones can be had without Java.
template <>
struct Result<1> {
  double linear_from, linear_to, intercept;
  double strain[1], stress[1], tangent[1];
};

// One material point of N strain components, with trial, commit and revert. It crosses into Java
// only when it cannot know the answer.
//
// Its two states follow it in memory. So make it the last member of a block that has
// extra_bytes() to spare, and construct it in place.
template <int N>
class Point {
 public:
  static std::size_t extra_bytes(const Material::Ref &material) {
    return 2 * sizeof(double) * material->law().state_size;
  }

  // A point that has never been loaded, with no length.
  explicit Point(const Material::Ref &material)
      : state_size_(material->law().state_size), material_(material) {
    forget_history();
  }

  // A point with the same history and length, which shares no state with the other.
  Point(const Point &other)
      : now_(other.now_),
        state_size_(other.state_size_),
        current_(other.current_),
        changed_(other.changed_),
        material_(other.material_),
        length_(other.length_),
        saved_(other.saved_) {
    std::copy_n(other.committed(), 2 * state_size_, committed());
  }

  Point &operator=(const Point &) = delete;

  const Material::Ref &material() const { return material_; }
  const double *strain() const { return now_.strain; }
  const double *stress() const { return now_.stress; }
  const double *tangent() const { return now_.tangent; }  // Row by row.
  double length() const { return length_; }

  bool is_at(const double *strain) const { return std::equal(strain, strain + N, now_.strain); }

  // Takes a trial strain if that needs no update, and says whether it did.
  bool try_known(const double *strain) {
    if (current_ && is_at(strain)) return true;
    if constexpr (N == 1) {
      if (*strain > now_.linear_from && *strain < now_.linear_to) {
        now_.strain[0] = *strain;
        now_.stress[0] = now_.intercept + now_.tangent[0] * *strain;
        return true;
      }
    }
    return false;
  }

  // Tries a total strain, from the last commit. After a failure the point is back at that commit,
  // and sfrc_message() says why.
  sfrc_status trial(const double *strain) { return try_known(strain) ? SFRC_OK : update(strain); }

  // The same, always in Java.
  sfrc_status update(const double *strain) {
    sfrc_step step;
    std::copy_n(strain, N, step.strain);
    step.length = length_;
    sfrc_status status = sfrc_update(&material_->law(), committed(), trial_state(), &step);
    if (status != SFRC_OK) {
      revert();
      return status;
    }
    take(step);
    current_ = changed_ = true;
    if constexpr (N == 1) {
      // The line holds only where the state does not change, so it then outlives a commit too.
      if (step.linear_from < step.linear_to &&
          std::memcmp(committed(), trial_state(), state_size_ * sizeof(double)) == 0) {
        now_.linear_from = step.linear_from;
        now_.linear_to = step.linear_to;
        now_.intercept = step.stress[0] - step.tangent[0] * step.strain[0];
        changed_ = false;
      }
    }
    return SFRC_OK;
  }

  void commit() {
    saved_ = now_;
    if (changed_) std::copy_n(trial_state(), state_size_, committed());
    current_ = changed_ = false;
  }

  void revert() {
    now_ = saved_;
    current_ = changed_ = false;
  }

  // Back to the state before any load. The length stays.
  sfrc_status revert_to_start() {
    forget_history();
    return set_length(length_);
  }

  // Sets the length of the point's element, and repeats the last trial with it.
  sfrc_status set_length(double length) {
    length_ = length;
    if constexpr (N == 1) saved_.linear_from = saved_.linear_to = 0;
    Result<N> last = now_;
    return update(last.strain);
  }

  // Writes material()->law().responses[response], for the last trial.
  sfrc_status respond(int response, double *values) const {
    const double *state = committed() + (changed_ ? state_size_ : 0);
    return sfrc_respond(&material_->law(), response, state, now_.strain, length_, values);
  }

 private:
  const double *committed() const { return reinterpret_cast<const double *>(this + 1); }
  double *committed() { return reinterpret_cast<double *>(this + 1); }
  double *trial_state() { return committed() + state_size_; }

  void take(const sfrc_step &step) {
    std::copy_n(step.strain, N, now_.strain);
    std::copy_n(step.stress, N, now_.stress);
    std::copy_n(step.tangent, N * N, now_.tangent);
    if constexpr (N == 1) now_.linear_from = now_.linear_to = 0;
  }

  void forget_history() {
    std::copy_n(material_->law().initial_state, state_size_, committed());
    take(material_->at_rest());
    saved_ = now_;
    current_ = true;
    changed_ = false;
  }

  // What a trial that needs no update touches comes first, next to the host's vtable pointer.
  Result<N> now_{};
  int state_size_;
  bool current_ = false;  // now_ is the answer at now_.strain from the committed state.
  bool changed_ = false;  // The trial state counts; otherwise it is the committed one.
  Material::Ref material_;
  double length_ = 0;
  Result<N> saved_{};
};

}  // namespace sfrc
