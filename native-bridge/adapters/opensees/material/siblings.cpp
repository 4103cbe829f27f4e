#include "material/siblings.hpp"

#include "error.hpp"
#include "host/notices.hpp"

namespace sfrc {
namespace {

// Makes a material, and passes on only those of its warnings that are news.
template <class Make>
Material::Ref without_repeats(Make make) {
  while (const char *earlier = sfrc_next_warning()) notify(SFRC_CUT_STEP, earlier);
  Material::Ref made = make();
  while (const char *warning = sfrc_next_warning()) warn_once(made, warning);
  return made;
}

}  // namespace

Material::Ref first_sibling(const char *name, const std::vector<std::string> &words) {
  auto create = [&](int components) {
    return without_repeats([&] { return Material::create(name, components, words); });
  };
  if (!Material::exists(name, SFRC_SOLID)) return create(SFRC_PLANE_STRESS);
  if (!Material::exists(name, SFRC_PLANE_STRESS)) return create(SFRC_SOLID);
  std::string in_plane;
  try {
    return create(SFRC_PLANE_STRESS);
  } catch (const Error &error) {
    if (error.status != SFRC_BAD_INPUT) throw;
    in_plane = error.what();
  }
  try {
    return create(SFRC_SOLID);
  } catch (const Error &error) {
    if (error.what() == in_plane) throw;
    throw Error(error.status, "In plane stress: " + in_plane + " As a solid: " + error.what());
  }
}

Material::Ref sibling_with(int components, const Material::Ref &material) {
  if (material->law().components == components) return material;
  if (material->has_sibling()) return material->sibling();
  bool is_solid = components == SFRC_SOLID;
  if (!Material::exists(material->law().name, components)) {
    throw Error(SFRC_BAD_INPUT,
                is_solid
                    ? "works in plane stress only, not in PlaneStrain or in three dimensions. "
                      "Give it to an element of the type 'PlaneStress'."
                    : "is a solid only, and does not work in plane stress. Give it to a brick, "
                      "a tetrahedron or an element of the type 'PlaneStrain'.");
  }
  try {
    return without_repeats([&] { return material->sibling(); });
  } catch (const Error &error) {
    std::string use = is_solid ? "as a solid or in plane strain: " : "in plane stress: ";
    throw Error(error.status, "cannot be used " + use + error.what());
  }
}

}  // namespace sfrc
