// What a point tells recorders, eleResponse and printModel.
#pragma once

#include "material/object.hpp"

namespace sfrc {

// Sets the methods for that, in a subclass of `base` whose objects have N components.
template <int N>
void subclass_output(Subclass type, const char *base);

}  // namespace sfrc
