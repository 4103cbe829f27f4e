#pragma once

#include <algorithm>
#include <cmath>

#include "sfrc.h"

namespace sfrc {

// The stretch of curve that a uniaxial material has promised, on which a trial needs no update. See
// sfrc_step and sfrc_branch.
class Shortcut {
 public:
  Shortcut() = default;

  bool covers(double strain) const { return strain > low_ && strain < high_; }

  bool covers_all() const { return low_ == -HUGE_VAL && high_ == HUGE_VAL; }

  void evaluate(double strain, double *stress, double *tangent) const {
    double d = strain - origin_;
    *stress = terms_[0] + d * (terms_[1] + d * (terms_[2] + d * terms_[3]));
    *tangent = level_tangent_ + terms_[1] + d * (2 * terms_[2] + 3 * d * terms_[3]);
  }

  void forget() { low_ = high_ = 0; }

  // Covers every strain with one line.
  void follow(double strain, double stress, double slope) {
    *this = {-HUGE_VAL, HUGE_VAL, stress - slope * strain, slope};
  }

  // Takes what an update has promised, and rounds its results as those of later trials will be.
  // Returns the direction of a way that does not lead back, 1 or -1, and else 0.
  int take(sfrc_step &step, const sfrc_branch &branch, bool state_has_changed) {
    low_ = std::min(branch.from, branch.to);
    high_ = std::max(branch.from, branch.to);
    if (!covers(step.strain[0])) {
      double intercept = step.stress[0] - step.tangent[0] * step.strain[0];
      *this = {step.linear_from, step.linear_to, intercept, step.tangent[0]};
    } else {
      origin_ = branch.origin;
      std::copy_n(branch.terms, 4, terms_);
      level_tangent_ = std::count(terms_ + 1, terms_ + 4, 0.0) == 3 ? step.tangent[0] : 0;
      evaluate(step.strain[0], step.stress, step.tangent);
      if (!branch.retraced) return branch.to > branch.from ? 1 : -1;
    }
    // A way that leads back holds only where the state does not change, so it outlives a commit.
    if (state_has_changed) forget();
    return 0;
  }

  // After a commit on a way that does not lead back, only what lies ahead is left.
  void pass(double strain, int direction) { (direction > 0 ? low_ : high_) = strain; }

 private:
  Shortcut(double low, double high, double intercept, double slope)
      : low_(low), high_(high), terms_{intercept, slope, 0, 0} {}

  double low_ = 0, high_ = 0, origin_ = 0, terms_[4] = {}, level_tangent_ = 0;
};

}  // namespace sfrc
