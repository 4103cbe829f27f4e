#include "material/parameters.hpp"

#include <algorithm>

#include "host/notices.hpp"

namespace sfrc {
namespace {

// The parameters of the host's own concretes, which a swapped script may still set.
constexpr const char *kOfHostConcretes[] = {"fc", "epsco", "fcu", "epscu"};

}  // namespace

void decline_parameter(const Material::Ref &material, const std::string &name) {
  bool is_ours = material->was_given("-" + name) || material->property(name) ||
                 (material->property("fc") &&
                  std::count(std::begin(kOfHostConcretes), std::end(kOfHostConcretes), name));
  if (!is_ours) return;
  warn_once(material, std::string(material->law().name) + " has no parameter '" + name +
                          "', and keeps the value that it was defined with. For another value, "
                          "define another material.");
}

void decline_sensitivity(const Material::Ref &material) {
  warn_once(material, std::string(material->law().name) +
                          " has no sensitivity, so the gradients of a model that holds it are "
                          "wrong. Take differences of whole analyses instead.");
}

}  // namespace sfrc
