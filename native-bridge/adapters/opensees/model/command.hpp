// The words of the command that the host is about to run, for what it will not tell afterwards.
#pragma once

#include <string>
#include <vector>

namespace sfrc {

// Takes `element`, its type, its tag and so on.
void remember_command(const std::vector<std::string> &words);
void forget_command();

// Whether the element that is being added came with its words.
bool is_announced();

// The numbers that follow an option, or none.
std::vector<double> numbers_after(const std::string &option);

}  // namespace sfrc
