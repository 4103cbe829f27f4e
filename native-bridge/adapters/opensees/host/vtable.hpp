// Subclassing a host's C++ classes at run time, with none of its headers (Itanium C++ ABI).
//
// No position in a vtable is assumed. A concrete class of the host, the witness, says where a
// method sits: its exported symbol is looked up, and its address is searched for in its vtable.
// Everything here throws sfrc::Error, naming what the host lacks.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace sfrc {

// Where a virtual method sits, counted from what the object's vtable pointer points at.
struct Slot {
  bool secondary = false;  // In the table of the second base class.
  std::size_t index = 0;
  std::ptrdiff_t base = 0;  // Bytes from the witness's start to the base that has the table.
};

// The symbol of `type::method(parameters)`, with the parameters already mangled: "dd" for two
// doubles, "v" for none. The method may be "D0" or "D1", the destructors, "C1" or "C2", the
// constructors, or "ls", operator<<. A name that ends in " const" is a const method.
std::string mangle(const std::string &type, std::string method, const std::string &parameters);

// A host's shared library, which is already loaded.
class HostLibrary {
 public:
  HostLibrary() = default;
  explicit HostLibrary(const char *path);

  template <class Pointer = void *>
  Pointer symbol(const std::string &name) const {
    return reinterpret_cast<Pointer>(address(name));
  }

  bool exports(const std::string &name) const;

  // The slot of a method that `witness` defines itself. Compilers fold identical functions, so the
  // method must be found exactly once.
  Slot slot(const std::string &witness, const std::string &method,
            const std::string &parameters) const;

  // The same for a method that `witness` inherits from its second base class and overrides.
  Slot secondary_slot(const std::string &witness, const std::string &method,
                      const std::string &parameters) const;

  // A copy of a class's whole vtable group.
  std::vector<void *> vtable(const std::string &type) const;

 private:
  void *address(const std::string &name) const;

  void *handle_ = nullptr;
  // To learn the size of a vtable, the loader reads through all the host's symbols.
  mutable std::map<std::string, std::vector<void *>> vtables_;
};

// A copy of a host class's vtable, in which methods can be replaced. It must outlive every object
// that it is attached to; hosts destroy theirs during exit, so never destroy it.
class VTable {
 public:
  VTable() = default;
  VTable(const HostLibrary &host, const std::string &type);

  // Replaces a method by a function whose first parameter is `this`, and returns the old one. In a
  // secondary slot, `this` is the second base: see whole().
  template <class Function>
  Function *replace(Slot slot, Function *function) {
    return reinterpret_cast<Function *>(exchange(slot, reinterpret_cast<void *>(function)));
  }

  // Refuses a table in which the host could still call a pure virtual method.
  void require_complete() const;

  // Makes an object of the copied class use this table.
  void attach(void *object) const;
  bool is_attached(const void *object) const;

  // The object that a pointer to its second base lies in.
  static void *whole(void *base);

 private:
  void *exchange(Slot slot, void *function);

  std::string type_;
  std::vector<void *> words_;
  std::size_t secondary_ = 0;
  void *pure_virtual_ = nullptr;
};

// Calls a virtual method of an object laid out as the witness is. References are passed as
// pointers.
template <class Result, class... Arguments>
Result call(void *object, Slot slot, Arguments... arguments) {
  object = static_cast<char *>(object) + slot.base;
  auto table = *static_cast<Result (***)(void *, Arguments...)>(object);
  return table[slot.index](object, arguments...);
}

}  // namespace sfrc
