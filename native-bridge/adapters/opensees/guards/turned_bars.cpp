#include "guards/turned_bars.hpp"

#include <algorithm>
#include <string>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "host/host.hpp"
#include "host/notices.hpp"
#include "model/axes.hpp"
#include "model/inventory.hpp"
#include "model/layers.hpp"

namespace sfrc {
namespace {

bool has_bars(const Material::Ref &material) {
  return material->was_given("-bar") || material->was_given("-nearBar") ||
         material->was_given("-barAlong");
}

bool has_layer_of_bars(void *domain, void *shell) {
  std::vector<Layer> layers = layers_of(shell);
  return std::any_of(layers.begin(), layers.end(), [&](const Layer &layer) {
    void *material = find_material(domain, SFRC_PLANE_STRESS, layer.material);
    return material && class_name_has(material, "Rebar");
  });
}

std::string warning_for(const std::string &type) {
  bool is_known = default_shell_axes() == ShellAxes::kTurned;
  return type + (is_known ? " turns" : " may turn") +
         " its axes by a right angle in this release of the host, so that a bar at 0 degrees lies "
         "across the side from node 1 to node 2. " +
         (accepts_local(type) ? "Give the element -local, with the vector of the bars' x."
                              : "Use ShellMITC4 or ShellDKGQ.");
}

}  // namespace

void warn_of_turned_bars(void *domain, void *element) {
  if (default_shell_axes() == ShellAxes::kUsual) return;
  auto found = holdings_in(domain).find(host->tag(element));
  if (found == holdings_in(domain).end() || !lacks_local(element, found->second.directions)) return;
  std::string text = warning_for(class_name(element));
  bool has_layer = has_layer_of_bars(domain, element);
  for (const Material::Ref &material : found->second.multiaxial) {
    if ((has_layer || has_bars(material)) && material->is_news(text)) notify(SFRC_CUT_STEP, text);
  }
}

}  // namespace sfrc
