// Shows our nDMaterials the body that their elements make, with the host's bars.
#pragma once

namespace sfrc {

// An element of any kind has been added to this domain.
void note_element(void *domain);

// Gives each point what its material becomes in the body. Bars may be older than our watch on the
// domain, so it walks all elements, if any is new. Throws sfrc::Error.
void enter_body(void *domain);

void forget_body(void *domain);

}  // namespace sfrc
