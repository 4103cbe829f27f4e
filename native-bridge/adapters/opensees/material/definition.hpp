// Defines our materials in the host.
#pragma once

#include "host/vtable.hpp"
#include "material.hpp"

namespace sfrc {

void attach_materials(const HostLibrary &library);

// Makes a uniaxialMaterial, or with more components than one an nDMaterial, and hands it to the
// host. Throws sfrc::Error, and then nothing has changed.
void define_material(const char *name, int components, int tag, int word_count,
                     const char *const *words);

}  // namespace sfrc
