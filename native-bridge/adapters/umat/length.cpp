#include "length.hpp"

#include <cstdio>
#include <cstring>

#include "error.hpp"

namespace sfrc::umat {
namespace {

constexpr double kShortest = 1e-9, kLongest = 1e9;

double length_in_use(const sfrc_material &material, int response, double offered) {
  const double strain[SFRC_SOLID] = {};
  double length = 0;
  check(sfrc_respond(&material, response, material.initial_state, strain, offered, &length));
  return length;
}

}  // namespace

double usable_length(double celent) { return celent > kShortest && celent < kLongest ? celent : 0; }

std::string without_length(const sfrc_material &material) {
  const std::string missing = "The host gives no element length in CELENT";
  for (int i = 0; i < material.response_count; i++) {
    const sfrc_response &response = material.responses[i];
    if (std::strcmp(response.name, "length") != 0 || response.size != 1) continue;
    double assumed = length_in_use(material, i, 0);
    if (length_in_use(material, i, 2 * assumed) == assumed) return "";
    char number[32];
    std::snprintf(number, sizeof number, "%.4g", assumed);
    return missing + ", so every element is taken to be " + number +
           " long. In any other, cracking and crushing are wrong: add -lch and the size of the "
           "elements to the material's line.";
  }
  return missing + ", so the material gets a length of 0.";
}

}  // namespace sfrc::umat
