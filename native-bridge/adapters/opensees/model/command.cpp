#include "model/command.hpp"

#include <algorithm>
#include <sstream>

namespace sfrc {
namespace {

std::vector<std::string> &announced = *new std::vector<std::string>;

}  // namespace

void remember_command(const std::vector<std::string> &words) { announced = words; }

void forget_command() { announced.clear(); }

bool is_announced() { return !announced.empty(); }

std::vector<double> numbers_after(const std::string &option) {
  std::vector<double> numbers;
  auto word = std::find(announced.begin(), announced.end(), option);
  while (word != announced.end() && ++word != announced.end()) {
    std::istringstream text(*word);
    double number = 0;
    if (!(text >> number)) break;
    numbers.push_back(number);
  }
  return numbers;
}

}  // namespace sfrc
