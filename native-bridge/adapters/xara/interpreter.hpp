#pragma once

namespace sfrc {

// Each of xara's models has a Tcl interpreter. Materials are defined in this one from now on.
void use_interpreter(void *interpreter);

}  // namespace sfrc
