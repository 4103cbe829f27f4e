#include "material/uniaxial.hpp"

#include "material/methods.hpp"

namespace sfrc {
namespace {

VTable &table = *new VTable;

int trial_with_results(Uniaxial *self, double strain, double *stress, double *tangent, double) {
  int result = trial(self, &strain);
  *stress = *self->point.stress();
  *tangent = self->point.tangent();
  return result;
}

}  // namespace

const VTable &subclass_uniaxial(const HostLibrary &library) {
  Subclass type{library, table, "Concrete02"};
  subclass_material<1>(type, "UniaxialMaterial");
  type.set("getCopy", "v", [](Uniaxial *self) {
    return new_copy<1>(self->point.material(), host->tag(self), table);
  });
  type.set("setTrialStrain", "dd",
           [](Uniaxial *self, double strain, double) { return trial(self, &strain); });
  type.set("setTrial", "dRdS0_d", trial_with_results, "Concrete01");
  type.set("getStrain", "v", [](Uniaxial *self) { return *self->point.strain(); });
  type.set("getStress", "v", [](Uniaxial *self) { return *self->point.stress(); });
  type.set("getTangent", "v", [](Uniaxial *self) { return self->point.tangent(); });
  type.set("getInitialTangent", "v",
           [](Uniaxial *self) { return *self->point.material()->law().initial_tangent; });
  type.set(
      "getStressSensitivity", "ib",
      [](Uniaxial *self, int, bool) { return warn_of_sensitivity(self), 0.0; }, "Concrete01");
  if (library.exports(mangle("Concrete02", "getEnergy", "v"))) {  // A section sums it.
    type.set("getEnergy", "v", [](Uniaxial *self) { return self->point.work(); });
  }
  type.table.require_complete();
  return table;
}

}  // namespace sfrc
