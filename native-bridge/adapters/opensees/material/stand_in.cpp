#include "material/stand_in.hpp"

#include <map>
#include <string>

#include "host/notices.hpp"

namespace sfrc {
namespace {

std::map<int, VTable> &stand_ins = *new std::map<int, VTable>;  // By the size of their strain.

int strain_size(const std::string &type) {
  static const std::map<std::string, int> sizes = {
      {"BeamFiber2d", 2},   {"BeamFiber2dPS", 2},  {"BeamFiber", 3},     {"TimoshenkoFiber", 3},
      {"PlaneStress2D", 3}, {"PlaneStress", 3},    {"PlaneStrain2D", 3}, {"PlaneStrain", 3},
      {"AxiSymmetric", 4},  {"AxiSymmetric2D", 4}, {"PlateFiber", 5},    {"PlateFiberThermal", 5}};
  auto found = sizes.find(type);
  return found == sizes.end() ? 6 : found->second;
}

// Its point is never updated, so the material may be of either kind.
using StandIn = Object<SFRC_PLANE_STRESS>;

StandIn *stand_in(const Material::Ref &material, int tag, int size, const std::string &refusal) {
  StandIn *made = make<SFRC_PLANE_STRESS>(material, tag, stand_ins.at(size));
  note_stand_in(made, refusal);
  return made;
}

StandIn *copy(StandIn *self, int size) {
  return guarded<StandIn *>(nullptr, [&] {
    return stand_in(self->point.material(), host->tag(self), size, refusal_of(self));
  });
}

template <int kSize>
void subclass_stand_in(const HostLibrary &library, const VTable &plane) {
  static double zeros[kSize], identity[kSize * kSize];  // Some wrappers invert the tangent.
  for (int i = 0; i < kSize; i++) identity[i * (kSize + 1)] = 1;
  static View vector, matrix;
  host->vector(&vector, zeros, kSize);
  host->matrix(&matrix, identity, kSize);
  Subclass type{library, stand_ins[kSize] = plane, "PlaneStressMaterial"};
  type.set("setTrialStrain", "RK6Vector", [](StandIn *, const void *) { return -1; });
  type.set("revertToStart", "v", [](StandIn *) { return 0; });
  type.set("getStrain", "v", [](StandIn *) { return &vector; });
  type.set("getStress", "v", [](StandIn *) { return &vector; });
  type.set("getTangent", "v", [](StandIn *) { return &matrix; });
  type.set("getInitialTangent", "v", [](StandIn *) { return &matrix; });
  type.set("getOrder const", "v", [](StandIn *) { return kSize; });
  type.set("getCopy", "v", [](StandIn *self) { return copy(self, kSize); });
  type.set("getCopy", "PKc", [](StandIn *self, const char *) { return copy(self, kSize); });
}

}  // namespace

void attach_stand_ins(const HostLibrary &library, const VTable &plane) {
  subclass_stand_in<2>(library, plane);
  subclass_stand_in<3>(library, plane);
  subclass_stand_in<4>(library, plane);
  subclass_stand_in<5>(library, plane);
  subclass_stand_in<6>(library, plane);
}

void *make_stand_in(const Material::Ref &material, int tag, const char *type,
                    const std::string &why) {
  std::string subject =
      std::string("nDMaterial ") + material->law().name + " " + std::to_string(tag);
  return stand_in(material, tag, strain_size(type), subject + " " + why);
}

std::string why_not_served(const char *type) {
  return std::string("cannot serve the type ") + type + ". " +
         (strain_size(type) == 5
              ? "For a shell, wrap it in nDMaterial('PlateFromPlaneStress', tag, matTag, G)."
              : "Give it to a quad, a triangle, a brick or a tetrahedron; for a shell, wrap it in "
                "PlateFromPlaneStress; for a beam, use the uniaxialMaterial.");
}

}  // namespace sfrc
