#pragma once

#include <algorithm>
#include <cmath>

namespace sfrc {

// Corrects a tangent that is only an estimate, by the change of stress since the host last took
// one: the symmetric rank-one update of quasi-Newton methods, for one point.
//
// Where the point was stiffer than its tangent, as across a kink, all of the correction is taken,
// or the iterates would oscillate. Where it was softer, the matrix may cease to be positive, and
// throw them far away. So that correction is taken by degrees, while they creep one way.
template <int N>
class SecantUpdate {
 public:
  // Starts from an iterate.
  SecantUpdate(const double *strain, const double *stress) {
    std::copy_n(strain, N, strain_);
    std::copy_n(stress, N, stress_);
  }

  // Finds the correction for a trial, and says whether it is more than rounding. Some algorithms
  // try several strains with one tangent.
  bool note_trial(const double *strain, const double *stress, const double *tangent) {
    double move[N], rise[N];
    for (int i = 0; i < N; i++) move[i] = strain[i] - strain_[i], rise[i] = stress[i] - stress_[i];
    for (int i = 0; i < N; i++) mismatch_[i] = rise[i] - dot(tangent + N * i, move);
    double work = dot(mismatch_, move), least = kLeastCosine * size(mismatch_) * size(move);
    bool counts = least > 0 && size(mismatch_) > kRounding * size(rise);
    factor_ = counts ? std::copysign(1 / std::max(std::abs(work), least), work) : 0;
    return counts;
  }

  // The host takes the tangent of the last trial, which so becomes an iterate.
  void note_iterate(const double *strain, const double *stress) {
    double stride[N];
    for (int i = 0; i < N; i++) stride[i] = strain[i] - strain_[i];
    double now = size(stride), last = size(stride_);
    if (now == 0) return;
    if (dot(stride, stride_) <= kSameWay * now * last) {
      trust_ = 0;
    } else if (now > kSlowest * last && now < kFastest * last) {
      trust_ += kGain * (kMostTrust - trust_);
    }
    std::copy_n(stride, N, stride_);
    std::copy_n(strain, N, strain_);
    std::copy_n(stress, N, stress_);
  }

  // Adds the correction to a tangent.
  void correct(double *rows, bool must_stay_positive) const {
    double factor = factor_ * (factor_ > 0 ? 1 : must_stay_positive ? 0 : trust_);
    for (int i = 0; i < N * N; i++) rows[i] += factor * (mismatch_[i / N] * mismatch_[i % N]);
  }

 private:
  static constexpr double kRounding = 1e-6;

  // Assumed: iterates creep while each stride is within this cosine, and these multiples, of the
  // last.
  static constexpr double kSameWay = 0.8, kSlowest = 0.5, kFastest = 1.3;

  // Assumed: each such stride takes the trust this share of the way to its limit.
  static constexpr double kGain = 0.3, kMostTrust = 0.9;

  // Assumed: the update has a pole where the mismatch is normal to the move, and stops this near
  // it.
  static constexpr double kLeastCosine = 0.3;

  static double dot(const double *a, const double *b) {
    double sum = 0;
    for (int i = 0; i < N; i++) sum += a[i] * b[i];
    return sum;
  }

  static double size(const double *a) { return std::sqrt(dot(a, a)); }

  double strain_[N], stress_[N], stride_[N] = {};  // Of the last iterate.
  double mismatch_[N] = {}, factor_ = 0;           // The correction is factor_ times their dyad.
  double trust_ = 0;                               // The share of a negative one that is taken.
};

}  // namespace sfrc
