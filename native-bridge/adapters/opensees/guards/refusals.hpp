// What must not get one of our materials: the host would end the process, or misread it.
//
// What only asks for another kind of copy needs no entry here: see stand_in.hpp and wrappers.hpp.
#pragma once

#include <string>
#include <vector>

namespace sfrc {

// Whether a command, such as `nDMaterial`, that makes this type is refused for some material.
bool may_refuse(const std::string &command, const std::string &type);

// Throws sfrc::Error if the command with these words would be given a material that it cannot use.
void refuse_unfit(const std::vector<std::string> &words);

// Throws sfrc::Error if this element, which holds points of ours, must not join the domain.
void refuse_unfit(void *element);

}  // namespace sfrc
