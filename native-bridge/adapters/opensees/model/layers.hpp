// The layers of a shell's section.
#pragma once

#include <vector>

namespace sfrc {

struct Layer {
  double height;  // Of its middle, above the shell's.
  int material;   // Its tag, or that of the material inside it.
};

// From the first. There are none unless the section tells them.
std::vector<Layer> layers_of(void *shell);

}  // namespace sfrc
