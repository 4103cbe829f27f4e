// The host exits, or follows a null pointer, if it cannot have the kind of copy that it
// asks for. So it gets an inert object of the right size, and the domain refuses any element that
// holds one.
#pragma once

#include <string>

#include "material/object.hpp"

namespace sfrc {

// Why no solid may be copied now, as a sentence on it that lacks its subject. Empty if one may.
inline std::string &ban_on_solids = *new std::string;

void attach_stand_ins(const HostLibrary &library, const VTable &plane);

// Tells the user that the nDMaterial with this tag has no copy of this type, and returns a
// stand-in. `why` is a sentence on the material that lacks its subject.
void *make_stand_in(const Material::Ref &material, int tag, const char *type,
                    const std::string &why);

// Such a sentence, for a type that is none of forms.hpp.
std::string why_not_served(const char *type);

}  // namespace sfrc
