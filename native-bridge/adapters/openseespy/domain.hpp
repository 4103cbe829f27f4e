// The points in the model: which element each belongs to, and whether one has failed this step.
//
// The host's own way to the element, the variable ops_TheActiveElement, cannot be trusted during an
// update: it may dangle, and most shells update their materials while it names another element. It
// is right while an element is being constructed, which is when the element copies its materials.
// So each copy notes that value, without following it, and is given its length when the domain
// accepts an element at that address. After that no point ever looks at an element.
#pragma once

#include <string>

#include "material.hpp"
#include "vtable.hpp"

namespace sfrc {

// How to reach a point of one kind. A stand-in for a copy that cannot be made has no such thing.
struct Adoption {
  const Material::Ref &(*material)(void *point);
  // Gives the point what its material becomes in its element, and its length.
  void (*settle)(void *point, const Material::Ref &material, double length);
};

void attach_domain(const HostLibrary &library);

// Puts our methods into the host's Domain. Until the first material is defined, it is untouched.
void watch_domain();

// The material that the user defined, which never belongs to an element.
void note_prototype(void *point);
void note_copy(void *point, const Adoption &adoption);
void note_stand_in(void *object, const std::string &refusal);
void note_destroyed(void *object);

bool is_stand_in(void *object);

// What a stand-in was noted with.
std::string refusal_of(void *stand_in);

// Fails the present step, even if the point's element ignores what its materials return.
void note_failure(void *point, const Material::Ref &material, sfrc_status status);

// The element that the domain is taking in at this moment, or null.
void *element_being_added();

// Whether the domain is going back to its last commit.
bool is_reverting();

// Tells the user that the materials cannot be saved, and returns the host's code for failure.
int refuse_to_save();

}  // namespace sfrc
