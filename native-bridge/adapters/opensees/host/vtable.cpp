#include "host/vtable.hpp"

#include <dlfcn.h>
#include <elf.h>

#include <algorithm>
#include <utility>

#include "error.hpp"

namespace sfrc {
namespace {

// Each table of a group begins with two words: the offset to the whole object, and its type_info.
constexpr std::size_t kHeader = 2;

using Words = std::vector<void *>;

std::string counted(const std::string &name) { return std::to_string(name.size()) + name; }

// Where the second table's methods begin, or 0 if there is only one table.
std::size_t secondary_start(const Words &words) {
  auto type_info = std::find(words.begin() + kHeader, words.end(), words[1]);
  return type_info == words.end() ? 0 : type_info - words.begin() + 1;
}

std::ptrdiff_t secondary_offset(const Words &words, std::size_t start) {
  return -reinterpret_cast<std::ptrdiff_t>(words[start - kHeader]);
}

std::size_t only_index(const Words &words, std::size_t start, void *method,
                       const std::string &name) {
  auto first = words.begin() + start;
  auto count = std::count(first, words.end(), method);
  if (count != 1) {
    throw Error(SFRC_FAILED,
                "its method " + name + " fills " + std::to_string(count) + " vtable slots, not 1");
  }
  return std::find(first, words.end(), method) - first;
}

}  // namespace

std::string mangle(const std::string &type, std::string method, const std::string &parameters) {
  std::size_t qualifier = method.find(" const");
  bool is_const = qualifier != std::string::npos;
  if (is_const) method.erase(qualifier);
  bool special = method.size() == 2;
  return (is_const ? "_ZNK" : "_ZN") + counted(type) + (special ? method : counted(method)) + "E" +
         parameters;
}

HostLibrary::HostLibrary(const char *path) : handle_(dlopen(path, RTLD_LAZY | RTLD_NOLOAD)) {
  if (!handle_) throw Error(SFRC_FAILED, std::string("its library ") + path + " is not loaded");
}

void *HostLibrary::address(const std::string &name) const {
  void *found = dlsym(handle_, name.c_str());
  if (!found) throw Error(SFRC_FAILED, "it does not export the symbol " + name);
  return found;
}

bool HostLibrary::exports(const std::string &name) const { return dlsym(handle_, name.c_str()); }

Words HostLibrary::vtable(const std::string &type) const {
  if (auto known = vtables_.find(type); known != vtables_.end()) return known->second;
  void **table = symbol<void **>("_ZTV" + counted(type));
  Dl_info info;
  void *entry = nullptr;
  dladdr1(table, &info, &entry, RTLD_DL_SYMENT);
  std::size_t size = entry ? static_cast<const Elf64_Sym *>(entry)->st_size / sizeof(void *) : 0;
  if (size <= kHeader) throw Error(SFRC_FAILED, "the vtable of " + type + " has no size");
  return vtables_[type] = Words(table, table + size);
}

Slot HostLibrary::slot(const std::string &witness, const std::string &method,
                       const std::string &parameters) const {
  Words words = vtable(witness);
  if (std::size_t start = secondary_start(words)) words.resize(start - kHeader);
  std::string name = mangle(witness, method, parameters);
  return {false, only_index(words, kHeader, address(name), name), 0};
}

Slot HostLibrary::secondary_slot(const std::string &witness, const std::string &method,
                                 const std::string &parameters) const {
  Words words = vtable(witness);
  std::size_t start = secondary_start(words);
  if (!start) throw Error(SFRC_FAILED, "its class " + witness + " has no second base");
  std::string thunk = "_ZThn" + std::to_string(secondary_offset(words, start)) + "_" +
                      mangle(witness, method, parameters).substr(2);
  return {true, only_index(words, start, address(thunk), thunk), secondary_offset(words, start)};
}

VTable::VTable(const HostLibrary &host, const std::string &type)
    : type_(type),
      words_(host.vtable(type)),
      secondary_(secondary_start(words_)),
      pure_virtual_(host.symbol("__cxa_pure_virtual")) {}

void *VTable::exchange(Slot slot, void *function) {
  std::size_t at = (slot.secondary ? secondary_ : kHeader) + slot.index;
  std::size_t end = secondary_ && !slot.secondary ? secondary_ - kHeader : words_.size();
  if ((slot.secondary && !secondary_) || at >= end) {
    throw Error(SFRC_FAILED, "a method that is needed is not virtual in its class " + type_);
  }
  return std::exchange(words_[at], function);
}

void VTable::require_complete() const {
  // An abstract class has null in place of its destructors.
  for (void *missing : {pure_virtual_, static_cast<void *>(nullptr)}) {
    if (std::count(words_.begin() + kHeader, words_.end(), missing)) {
      throw Error(SFRC_FAILED, "its class " + type_ + " has a pure virtual method that is unknown");
    }
  }
}

void VTable::attach(void *object) const {
  *static_cast<const void **>(object) = &words_[kHeader];
  if (secondary_) {
    void *base = static_cast<char *>(object) + secondary_offset(words_, secondary_);
    *static_cast<const void **>(base) = &words_[secondary_];
  }
}

bool VTable::is_attached(const void *object) const {
  return *static_cast<void *const *const *>(object) == &words_[kHeader];
}

void *VTable::whole(void *base) {
  const std::ptrdiff_t *table = *static_cast<std::ptrdiff_t **>(base);
  return static_cast<char *>(base) + *(table - kHeader);
}

}  // namespace sfrc
