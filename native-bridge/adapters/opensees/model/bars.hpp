// Finds the nDMaterials whose elements share nodes with the host's trusses.
#pragma once

#include "host/vtable.hpp"
#include "material.hpp"

namespace sfrc {

void attach_bars(const HostLibrary &library);

// An element of any kind has been added.
void note_element();

// The element with this tag holds this nDMaterial.
void note_holder(void *domain, int tag, const Material::Ref &material);

void forget_holder(void *domain, int tag);
void forget_holders(void *domain);

// Tells each material that has come to share a node with a truss. Trusses may be older than our
// watch on the domain, so it walks all elements, if any is new. Throws sfrc::Error.
void meet_bars(void *domain);

}  // namespace sfrc
