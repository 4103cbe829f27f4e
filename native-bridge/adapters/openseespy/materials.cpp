#include "materials.hpp"

#include <algorithm>
#include <string>

#include "dialect.hpp"
#include "elements.hpp"
#include "methods.hpp"
#include "multiaxial.hpp"
#include "siblings.hpp"
#include "uniaxial.hpp"

namespace sfrc {
namespace {

const VTable *uniaxial_table;

// What differs between UniaxialMaterial and NDMaterial only by name.
struct Family {
  Slot copy, remove;
} uniaxial, multiaxial;

// Some nDMaterials exit when asked for a plain copy. Only these may be ours or hold it, and give it
// to an element other than a shell.
constexpr const char *kHolders[] = {"NDMaterial",
                                    "MinMaxNDMaterial",
                                    "InitStressNDMaterial",
                                    "InitStrainNDMaterial",
                                    "Parallel3DMaterial",
                                    "PlaneStrainMaterial",
                                    "InitialStateAnalysisWrapper"};

template <int N>
void define(const Material::Ref &material, int tag, const VTable &table) {
  watch_domain();
  Object<N> *prototype = make<N>(material, tag, table);
  note_prototype(prototype);
  if (add_material(N, prototype)) return;
  destroy_and_free(prototype);
  throw Error(SFRC_BAD_INPUT, std::string(N == 1 ? "uniaxialMaterial" : "nDMaterial") + " tag " +
                                  std::to_string(tag) +
                                  " is in use. Choose another tag, or wipe the model first.");
}

}  // namespace

void attach_materials(const HostLibrary &library) {
  auto family_of = [&](const char *witness) {
    return Family{library.slot(witness, "getCopy", "v"), library.slot(witness, "D0", "v")};
  };
  uniaxial = family_of("Concrete02");
  multiaxial = family_of("PlaneStressMaterial");
  uniaxial_table = &subclass_uniaxial(library);
  subclass_multiaxial(library);
}

void define_material(const char *name, int components, int tag, int word_count,
                     const char *const *words) {
  std::vector<std::string> options(words, words + word_count);
  if (components == SFRC_UNIAXIAL) {
    return define<SFRC_UNIAXIAL>(Material::create(name, components, options), tag, *uniaxial_table);
  }
  Material::Ref material = first_sibling(name, options);
  int kind = material->law().components;
  auto *define_kind = kind == SFRC_SOLID ? define<SFRC_SOLID> : define<SFRC_PLANE_STRESS>;
  define_kind(material, tag, prototype_table(kind));
}

std::vector<Material::Ref> materials_in(void *material, int components) {
  std::vector<Material::Ref> found;
  if (!material) return found;
  bool is_uniaxial = components == SFRC_UNIAXIAL;
  bool may_hold = std::count(std::begin(kHolders), std::end(kHolders), class_name(material));
  if (!is_uniaxial && !may_hold) return found;
  const Family &host_family = is_uniaxial ? uniaxial : multiaxial;
  census = &found;
  void *copy = call<void *>(material, host_family.copy);
  census = nullptr;
  if (copy) call<void>(copy, host_family.remove);
  return found;
}

long live_objects() { return object_count; }

}  // namespace sfrc
