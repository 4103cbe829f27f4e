// Our subclasses of the host's UniaxialMaterial and NDMaterial.
#pragma once

#include "vtable.hpp"

namespace sfrc {

void attach_materials(const HostLibrary &library);

// Makes a material and hands it to the host. Throws sfrc::Error, and then nothing has changed.
void define_material(const char *name, int components, int tag, int word_count,
                     const char *const *words);

// How many prototypes and copies exist.
long live_objects();

}  // namespace sfrc
