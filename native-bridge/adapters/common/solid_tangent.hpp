#pragma once

#include <array>
#include <cmath>
#include <memory>
#include <new>

namespace sfrc {

// The 36 numbers of a solid's tangent in the room of 22, for as long as they are symmetric. The
// first tangent that is not gets room for the rest, and the point keeps that.
class SolidTangent {
 public:
  void set(const double *rows) {
    if (!lower_ && !is_symmetric(rows)) lower_.reset(new (std::nothrow) Triangle);
    for (int i = 0, at = 0; i < kSize; i++) {
      for (int j = i; j < kSize; j++, at++) {
        upper_[at] = rows[kSize * i + j];
        if (lower_) (*lower_)[at] = rows[kSize * j + i];
      }
    }
  }

  // d stress i / d strain j
  double operator()(int i, int j) const {
    return i <= j ? upper_[place(i, j)] : (lower_ ? *lower_ : upper_)[place(j, i)];
  }

 private:
  static constexpr int kSize = 6;
  using Triangle = std::array<double, kSize *(kSize + 1) / 2>;

  // What turning a symmetric matrix into other axes may cost, as a share of its diagonal.
  static constexpr double kRounding = 1e-14;

  static constexpr int place(int row, int column) {
    return kSize * row - row * (row + 1) / 2 + column;
  }

  static bool is_symmetric(const double *rows) {
    double diagonal = 0, skew = 0;
    for (int i = 0; i < kSize; i++) {
      diagonal += std::abs(rows[kSize * i + i]);
      for (int j = 0; j < i; j++) skew += std::abs(rows[kSize * i + j] - rows[kSize * j + i]);
    }
    return skew <= kRounding * diagonal;
  }

  Triangle upper_{};
  std::unique_ptr<Triangle> lower_;
};

}  // namespace sfrc
