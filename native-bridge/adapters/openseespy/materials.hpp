// Defines our materials in the host, and finds them there.
#pragma once

#include <vector>

#include "material.hpp"
#include "vtable.hpp"

namespace sfrc {

void attach_materials(const HostLibrary &library);

// Makes a uniaxialMaterial, or with more components than one an nDMaterial, and hands it to the
// host. Throws sfrc::Error, and then nothing has changed.
void define_material(const char *name, int components, int tag, int word_count,
                     const char *const *words);

// Ours that a uniaxialMaterial or an nDMaterial of the host, which may be null, is or wraps.
std::vector<Material::Ref> materials_in(void *material, int components);

// How many prototypes and copies exist.
long live_objects();

}  // namespace sfrc
