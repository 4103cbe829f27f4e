// Our subclass of the host's UniaxialMaterial.
#pragma once

#include "host/vtable.hpp"

namespace sfrc {

// Returns its table, for an Object<1>.
const VTable &subclass_uniaxial(const HostLibrary &library);

}  // namespace sfrc
