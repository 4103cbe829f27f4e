#include "material/definition.hpp"

#include <string>

#include "host/dialect.hpp"
#include "material/methods.hpp"
#include "material/multiaxial.hpp"
#include "material/siblings.hpp"
#include "material/uniaxial.hpp"

namespace sfrc {
namespace {

const VTable *uniaxial_table;

template <int N>
void hand_over(const Material::Ref &material, int tag, const VTable &table) {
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
  uniaxial_table = &subclass_uniaxial(library);
  subclass_multiaxial(library);
}

void define_material(const char *name, int components, int tag, int word_count,
                     const char *const *words) {
  std::vector<std::string> options(words, words + word_count);
  if (components == SFRC_UNIAXIAL) {
    return hand_over<SFRC_UNIAXIAL>(Material::create(name, components, options), tag,
                                    *uniaxial_table);
  }
  Material::Ref material = first_sibling(name, options);
  int kind = material->law().components;
  auto *define_kind = kind == SFRC_SOLID ? hand_over<SFRC_SOLID> : hand_over<SFRC_PLANE_STRESS>;
  define_kind(material, tag, prototype_table(kind));
}

}  // namespace sfrc
