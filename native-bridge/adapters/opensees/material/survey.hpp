// Reaches the uniaxial points whose responses the host does not pass on.
//
// MVLEM and wrappers such as MinMax forward no response of their materials, but they all forward
// the stress. So for the length of one query each of our points gives, in place of its stress, a
// NaN whose payload names the point. Sums and products keep a payload, and so the places in the
// host's answer that hold one say which point lies behind them.
#pragma once

#include <string>
#include <vector>

#include "host/vtable.hpp"

namespace sfrc {

void attach_survey(const HostLibrary &library);

// Learns the vtable of all our uniaxial points from the material just defined with this tag.
void note_uniaxial(int tag);

// Asks an element for the stresses that `words` name, and puts in the place of each the first
// number of its point's `response`. All other places get minus infinity, and so do all but `only`,
// unless that is negative. Throws sfrc::Error.
std::vector<double> survey(void *domain, int element, const std::vector<std::string> &words,
                           const char *response, int only);

}  // namespace sfrc
