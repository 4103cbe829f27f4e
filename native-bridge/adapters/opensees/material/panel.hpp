// What SFI_MVLEM_3D and E_SFI_MVLEM_3D read from their panels' material, which they take for FSAM.
// They exit if they get no answer.
#pragma once

#include <array>

#include "material.hpp"

namespace sfrc {

constexpr const char *kPanelRequest = "getInputParameters";
constexpr int kPanelSize = 12;

// Only the entries that the walls read are filled in. Throws sfrc::Error.
std::array<double, kPanelSize> panel_parameters(const Material::Ref &material, void *wall);

}  // namespace sfrc
