#include "material/panel.hpp"

#include "host/elements.hpp"
#include "host/notices.hpp"

namespace sfrc {
namespace {

// E_SFI_MVLEM_3D estimates a panel's horizontal strain from the first. The second gives both walls
// their elastic stiffness out of their plane.
constexpr int kHorizontalRatio = 3, kModulus = 9;

}  // namespace

std::array<double, kPanelSize> panel_parameters(const Material::Ref &material, void *wall) {
  std::array<double, kPanelSize> parameters{};
  const double *tangent = material->law().initial_tangent;
  double upright = tangent[4] - tangent[1] * tangent[3] / tangent[0];
  parameters[kModulus] = material->property("Ec").value_or(upright);
  std::optional<double> ratio = material->property("rhoX");
  parameters[kHorizontalRatio] = ratio.value_or(0);
  std::string doubt = std::string(material->law().name) +
                      " has no property rhoX, so E_SFI_MVLEM_3D estimates the horizontal strain of "
                      "its panels as if they had no horizontal bars. SFI_MVLEM_3D solves for it.";
  if (!ratio && class_name_has(wall, "E_SFI") && material->is_news(doubt)) {
    notify(SFRC_CUT_STEP, doubt);
  }
  return parameters;
}

}  // namespace sfrc
