#pragma once

namespace sfrc {

// Each of xara's models has a Tcl interpreter. Materials are defined in this one from now on.
void use_interpreter(void *interpreter);

// Its Domain, or null unless a material of ours has been defined in it since it was last wiped.
void *domain_in(void *interpreter);

}  // namespace sfrc
