#include "command.hpp"

#include <algorithm>
#include <sstream>

#include "refusals.hpp"
#include "wrappers.hpp"

namespace sfrc {
namespace {

std::vector<std::string> &announced = *new std::vector<std::string>;

bool defines_material(const std::string &command) {
  return command == "nDMaterial" || command == "uniaxialMaterial";
}

}  // namespace

bool wants_words(const std::string &command, const std::string &type) {
  bool is_secretive = type.rfind("MVLEM", 0) == 0 || type.rfind("ASDShell", 0) == 0;
  return (command == "element" && is_secretive) || defines_material(command) ||
         may_refuse(command, type);
}

void announce(const std::vector<std::string> &words) {
  forget_command();
  refuse_unfit(words);
  if (words.at(0) == "element") announced = words;
  if (defines_material(words[0])) begin_definition(words);
}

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
