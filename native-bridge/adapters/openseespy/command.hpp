// The words of the command that the host is about to run, for what it will not tell afterwards.
#pragma once

#include <string>
#include <vector>

namespace sfrc {

// Whether the adapter needs the words of a command, such as `element`, that makes this type.
bool wants_words(const std::string &command, const std::string &type);

// Takes the command, its type, its tag and so on. Throws sfrc::Error if it must not be run.
// Otherwise follow the command with end_definition().
void announce(const std::vector<std::string> &words);

void forget_command();

// Whether the element that is being added came with its words.
bool is_announced();

// The numbers that follow an option, or none.
std::vector<double> numbers_after(const std::string &option);

}  // namespace sfrc
