// Stands in front of the host's Domain, and tells the rest of the adapter what happens in it.
#pragma once

#include "host/vtable.hpp"

namespace sfrc {

void attach_domain(const HostLibrary &library);

// Puts our methods into the Domain of the present model. Until then it is untouched.
void watch_domain();

}  // namespace sfrc
