#include "material/multiaxial.hpp"

#include <algorithm>
#include <string>

#include "material/forms.hpp"
#include "material/methods.hpp"
#include "material/siblings.hpp"
#include "material/stand_in.hpp"

namespace sfrc {
namespace {

template <const Form &F>
using Self = Object<F.components>;

template <const Form &F>
VTable &table = *new VTable;

VTable &plane_prototype = *new VTable;

// NDTest passes six components to any material, and reads as many.
constexpr int kTestSize = 6;

template <const Form &F>
[[gnu::noinline]] int refuse_strain() {
  std::string text = std::string("A ") + F.type + " material takes the strains " + F.strains + ".";
  if (&F == &kPlaneStress) text += " In NDTest, give those three and then three zeros.";
  notify(SFRC_BAD_INPUT, text);
  return -1;
}

template <const Form &F>
int set_strain(Self<F> *self, const void *vector) {
  const double *given = host->values(vector);
  int size = host->size(vector);
  auto is_zero = [](double one) { return one == 0; };
  if (size != F.size &&
      !(size == kTestSize && std::all_of(given + F.size, given + size, is_zero))) {
    return guarded(-1, refuse_strain<F>);
  }
  if constexpr (F.size == F.components) return trial(self, given);
  double strain[F.components] = {};
  for (int i = 0; i < F.size; i++) strain[F.places[i]] = given[i];
  return trial(self, strain);
}

// As the host's own materials do, all points return one shared Vector or Matrix for each quantity,
// valid until the next call. Each is backed by zeros, as far as NDTest reads.

enum Quantity { kStrain, kStress, kSensitivity, kTangent, kInitialTangent };

template <const Form &F, Quantity>
View *as_vector(const double *values) {
  static double numbers[kTestSize];
  static View view, *vector = host->vector(&view, numbers, F.size);
  for (int i = 0; i < F.size; i++) numbers[i] = values[F.places[i]];
  return vector;
}

template <const Form &F, Quantity, int kSize = F.size, class Entry>
View *as_matrix(Entry entry) {
  static double columns[kTestSize * kTestSize];
  static View view, *matrix = host->matrix(&view, columns, kSize);
#pragma GCC unroll 6
  for (int j = 0; j < F.size; j++) {
#pragma GCC unroll 6
    for (int i = 0; i < F.size; i++) columns[kSize * j + i] = entry(F.places[i], F.places[j]);
  }
  return matrix;
}

template <const Form &F, int kSize = F.size>
View *get_tangent(Self<F> *self) {
  double rows[F.components * F.components];
  self->point.take_matrix(rows);
  return as_matrix<F, kTangent, kSize>([&](int i, int j) { return rows[F.components * i + j]; });
}

template <const Form &F>
View *get_initial_tangent(Self<F> *self) {
  const double *rows = self->point.material()->law().initial_tangent;
  return as_matrix<F, kInitialTangent>([&](int i, int j) { return rows[F.components * i + j]; });
}

template <const Form &F>
void *copy_in(const Material::Ref &material, int tag) {
  return guarded<void *>(nullptr, [&]() -> void * {
    if (F.components == SFRC_SOLID && !ban_on_solids.empty()) {
      return make_stand_in(material, tag, F.type, ban_on_solids);
    }
    try {
      return new_copy<F.components>(sibling_with(F.components, material), tag, table<F>);
    } catch (const Error &error) {
      return make_stand_in(material, tag, F.type, error.what());
    }
  });
}

void *copy_as(const Material::Ref &material, int tag, const char *type) {
  const Form *form = form_named(type);
  if (form == &kPlaneStress) return copy_in<kPlaneStress>(material, tag);
  if (form == &kPlaneStrain) return copy_in<kPlaneStrain>(material, tag);
  if (form == &kAxiSymmetric) return copy_in<kAxiSymmetric>(material, tag);
  if (form == &kThreeDimensional) return copy_in<kThreeDimensional>(material, tag);
  return guarded<void *>(nullptr,
                         [&] { return make_stand_in(material, tag, type, why_not_served(type)); });
}

template <const Form &F>
void subclass_form(const HostLibrary &library) {
  using S = Self<F>;
  Subclass type{library, table<F>, "PlaneStressMaterial"};
  subclass_material<F.components>(type, "NDMaterial");
  type.set("setTrialStrain", "RK6Vector", set_strain<F>);
  if (library.exports(mangle("NDMaterial", "setTrialStrain", "RK6VectorS2_"))) {  // Not in xara.
    type.set(
        "setTrialStrain", "RK6VectorS2_",
        [](S *self, const void *strain, const void *) { return set_strain<F>(self, strain); },
        "NDMaterial");
  }
  type.set("getStrain", "v", [](S *self) { return as_vector<F, kStrain>(self->point.strain()); });
  type.set("getStress", "v", [](S *self) { return as_vector<F, kStress>(self->point.stress()); });
  type.set("getTangent", "v", get_tangent<F>);
  type.set("getInitialTangent", "v", get_initial_tangent<F>);
  type.set(
      "getStressSensitivity", "ib",
      [](S *self, int, bool) {
        constexpr double kZeros[F.components] = {};
        return warn_of_sensitivity(self), as_vector<F, kSensitivity>(kZeros);
      },
      "NDMaterial");
  type.set("getRho", "v", [](S *self) { return self->point.material()->law().density; });
  type.set("getCopy", "v",
           [](S *self) { return copy_in<F>(self->point.material(), host->tag(self)); });
  type.set("getCopy", "PKc", [](S *self, const char *as) {
    return copy_as(self->point.material(), host->tag(self), as);
  });
  type.set("getType const", "v", [](S *) { return F.type; });
  type.set("getOrder const", "v", [](S *) { return F.size; });
  type.table.require_complete();
}

}  // namespace

void subclass_multiaxial(const HostLibrary &library) {
  subclass_form<kPlaneStress>(library);
  subclass_form<kPlaneStrain>(library);
  subclass_form<kAxiSymmetric>(library);
  subclass_form<kThreeDimensional>(library);
  attach_stand_ins(library, table<kPlaneStress>);

  // Only NDTest asks the prototype for its tangent.
  plane_prototype = table<kPlaneStress>;
  Subclass{library, plane_prototype, "PlaneStressMaterial"}.set(
      "getTangent", "v", get_tangent<kPlaneStress, kTestSize>);
}

const VTable &prototype_table(int components) {
  return components == SFRC_SOLID ? table<kThreeDimensional> : plane_prototype;
}

}  // namespace sfrc
