// Finds the nDMaterials whose elements share nodes with the host's trusses.
#pragma once

namespace sfrc {

// An element of any kind has been added to this domain.
void note_element(void *domain);

// Tells each material that has come to share a node with a truss. Trusses may be older than our
// watch on the domain, so it walks all elements, if any is new. Throws sfrc::Error.
void meet_bars(void *domain);

void forget_bars(void *domain);

}  // namespace sfrc
