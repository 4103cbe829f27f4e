// Times any material of OpenSeesPy through its own virtual methods, as an element calls it.
#include <malloc.h>
#include <time.h>

#include <algorithm>

#include "host/vtable.hpp"

using namespace sfrc;

namespace {

// One integration point of a material that the model already has.
struct Copy {
  Copy(const char *path, int components, int tag) : host(path), uniaxial(components == 1) {
    const char *witness = uniaxial ? "Concrete02" : "PlaneStressMaterial";
    set_strain = host.slot(witness, "setTrialStrain", uniaxial ? "dd" : "RK6Vector");
    stress = host.slot(witness, "getStress", "v");
    tangent = host.slot(witness, "getTangent", "v");
    commit = host.slot(witness, "commitState", "v");
    destroy = host.slot(witness, "D0", "v");
    void *prototype = host.symbol<void *(*)(int)>(uniaxial ? "_Z23OPS_getUniaxialMateriali"
                                                           : "_Z17OPS_getNDMateriali")(tag);
    const char *type = components == 3 ? "PlaneStress" : "ThreeDimensional";
    point = uniaxial ? call<void *>(prototype, host.slot(witness, "getCopy", "v"))
                     : call<void *>(prototype, host.slot(witness, "getCopy", "PKc"), type);
  }
  ~Copy() { call<void>(point, destroy); }

  HostLibrary host;
  bool uniaxial;
  Slot set_strain, stress, tangent, commit, destroy;
  void *point;
};

double seconds(clockid_t clock) {
  timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

}  // namespace

// Seconds for one trial along a path, of which every third is committed; -1 if one failed.
extern "C" double trial_seconds(const char *host, int components, int tag, const double *path,
                                int steps, clockid_t clock) {
  Copy copy(host, components, tag);
  double strain[6];
  void *vector[16];
  copy.host.symbol<void (*)(void *, double *, int)>(mangle("Vector", "C1", "Pdi"))(vector, strain,
                                                                                   components);
  int failures = 0;
  double start = seconds(clock);
  for (int i = 0; i < steps; i++) {
    if (copy.uniaxial) {
      failures += call<int>(copy.point, copy.set_strain, path[i], 0.0) != 0;
    } else {
      std::copy_n(path + components * i, components, strain);
      failures += call<int>(copy.point, copy.set_strain, +vector) != 0;
    }
    call<void>(copy.point, copy.stress);
    call<void>(copy.point, copy.tangent);
    if (i % 3 == 2) call<int>(copy.point, copy.commit);
  }
  return failures ? -1 : (seconds(clock) - start) / steps;
}

// What malloc takes for one of our points, which is a single block, with malloc's own header.
extern "C" long point_bytes(const char *host, int components, int tag) {
  return malloc_usable_size(Copy(host, components, tag).point) + sizeof(std::size_t);
}
