#include "init_stress.hpp"

#include <map>

#include "dialect.hpp"
#include "forms.hpp"
#include "host.hpp"
#include "materials.hpp"
#include "stand_in.hpp"

namespace sfrc {
namespace {

constexpr const char *kClass = "InitStressNDMaterial";

VTable *table;
Slot copy_as_slot;
void *(*plain_copy)(void *);
std::map<int, int> &wrapped_tags = *new std::map<int, int>;

void *find(int tag) { return find_material(current_domain(), SFRC_PLANE_STRESS, tag); }

void *copy(void *self) {
  void *made = plain_copy(self);
  table->attach(made);
  return made;
}

void *copy_as(void *self, const char *type) {
  void *wrapped = form_named(type) == &kPlaneStress ? nullptr : find(wrapped_tags[host->tag(self)]);
  if (!wrapped) return copy(self);
  return make_stand_in(
      materials_in(wrapped, SFRC_PLANE_STRESS).at(0), host->tag(self), type,
      "takes InitStress in plane stress only. Give the element the type 'PlaneStress'.");
}

}  // namespace

void attach_init_stress(const HostLibrary &library) {
  table = new VTable(library, kClass);
  copy_as_slot = library.slot(kClass, "getCopy", "PKc");
  plain_copy = table->replace(library.slot(kClass, "getCopy", "v"), copy);
  table->replace(copy_as_slot, copy_as);
}

bool guards_init_stress() { return table; }

void guard_init_stress(int tag, int wrapped_tag) {
  if (materials_in(find(wrapped_tag), SFRC_PLANE_STRESS).empty()) return;
  wrapped_tags[tag] = wrapped_tag;
  table->attach(find(tag));
}

}  // namespace sfrc
