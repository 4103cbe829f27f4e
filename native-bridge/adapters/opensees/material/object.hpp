// The memory of a material in the host, and the means to give it methods.
#pragma once

#include <new>

#include "host/host.hpp"
#include "host/vtable.hpp"
#include "model/points.hpp"
#include "point.hpp"

namespace sfrc {

// What the host sees as a material. Its states follow it in the same allocation.
template <int N>
struct Object {
  explicit Object(const Material::Ref &material) : point(material) {}
  alignas(void *) char base[kBaseBytes];
  Point<N> point;
};
using Uniaxial = Object<1>;

template <int N>
Object<N> *make(const Material::Ref &material, int tag, const VTable &table) {
  void *memory = operator new(sizeof(Object<N>) + Point<N>::extra_bytes(material));
  auto *self = new (memory) Object<N>(material);
  host->construct_base(self, N, tag);
  table.attach(self);
  return self;
}

// The host's base classes own nothing, so their destructors need no call.
template <int N>
void destroy(Object<N> *self) {
  note_destroyed(self);
  self->~Object();
}

template <int N>
void destroy_and_free(Object<N> *self) {
  destroy(self);
  operator delete(self);
}

// Replaces the methods of a table, each found through a witness.
struct Subclass {
  const HostLibrary &library;
  VTable &table;
  const char *witness;

  template <class Lambda>
  auto *set(const char *method, const char *parameters, Lambda lambda,
            const char *other_witness = nullptr) {
    Slot slot = library.slot(other_witness ? other_witness : witness, method, parameters);
    return table.replace(slot, +lambda);
  }

  // A method of MovableObject, whose `this` is that base.
  template <class Lambda>
  void set_movable(const char *method, const char *parameters, Lambda lambda) {
    table.replace(library.secondary_slot("PlaneStressMaterial", method, parameters), +lambda);
  }
};

}  // namespace sfrc
