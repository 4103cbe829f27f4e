// Our subclasses of the host's NDMaterial: one for each of forms.hpp.
#pragma once

#include "host/vtable.hpp"

namespace sfrc {

void subclass_multiaxial(const HostLibrary &library);

// The table for the object that the user defines, in plane stress or as a solid.
const VTable &prototype_table(int components);

}  // namespace sfrc
