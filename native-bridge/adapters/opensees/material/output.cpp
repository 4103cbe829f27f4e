#include "material/output.hpp"

#include <strings.h>

#include <cstring>
#include <string>
#include <vector>

#include "host/notices.hpp"
#include "material/panel.hpp"

namespace sfrc {
namespace {

// The base classes number their own responses below this, and their sensitivities from 10 000.
constexpr int kFirstResponse = 1000;

// Every material has the first of these responses, and every solid the second, unless it has its
// own of the name. The host's `stress` leaves the second out in plane strain.
constexpr sfrc_response kEnergy = {"energy", 1}, kStressZz = {"stressZZ", 1};
constexpr int kEnergyIndex = -1, kPanelIndex = -2, kStressZzIndex = -3;

// The methods of the base class.
template <int N>
void *(*base_set_response)(Object<N> *self, const char **words, int count, void *stream);
template <int N>
int (*base_get_response)(Object<N> *self, int id, void *information);

// The base classes derive these from strain, stress and tangent. To their others, such as a
// temperature or a sensitivity, they would answer zero.
bool is_derived(const char *response) {
  for (const char *name :
       {"stress", "stresses", "strain", "strains", "tangent", "plasticStrain", "stressStrain",
        "stressAndStrain", "stressStrainTangent", "stressAndStrainAndTangent"}) {
    if (strcasecmp(response, name) == 0) return true;
  }
  return false;
}

template <int N>
void *set_response(Object<N> *self, const char **words, int count, void *stream) {
  return guarded<void *>(nullptr, [&]() -> void * {
    if (count < 1) return nullptr;
    const Material::Ref &material = self->point.material();
    auto open = [&](int index, const sfrc_response &response) {
      host->head_columns(stream, N == 1 ? "UniaxialMaterialOutput" : "NdMaterialOutput",
                         material->law().name, host->tag(self), response);
      return host->new_response(N, self, kFirstResponse + index, response.size);
    };
    if (N == SFRC_PLANE_STRESS && activity.element_being_added &&
        !std::strcmp(words[0], kPanelRequest)) {
      return host->new_response(N, self, kFirstResponse + kPanelIndex, kPanelSize);
    }
    int index = material->find_response(words[0]);
    if (index >= 0) return open(index, material->law().responses[index]);
    if (!strcasecmp(words[0], kEnergy.name)) return open(kEnergyIndex, kEnergy);
    if (N == SFRC_SOLID && !strcasecmp(words[0], kStressZz.name)) {
      return open(kStressZzIndex, kStressZz);
    }
    return is_derived(words[0]) ? base_set_response<N>(self, words, count, stream) : nullptr;
  });
}

template <int N>
int get_response(Object<N> *self, int id, void *information) {
  const sfrc_material &law = self->point.material()->law();
  int index = id - kFirstResponse;
  if (index == kEnergyIndex) {
    double work = self->point.work();
    return host->answer(information, &work, 1);
  }
  if (N == SFRC_SOLID && index == kStressZzIndex) {
    double stress = self->point.stress()[2];
    return host->answer(information, &stress, 1);
  }
  if (index == kPanelIndex) {
    return guarded(-1, [&] {
      auto parameters = panel_parameters(self->point.material(), activity.element_being_added);
      return host->answer(information, parameters.data(), kPanelSize);
    });
  }
  if (index < 0 || index >= law.response_count) {
    return base_get_response<N>(self, id, information);
  }
  return guarded(-1, [&] {
    std::vector<double> values(law.responses[index].size);
    check(self->point.respond(index, values.data()));
    return host->answer(information, values.data(), law.responses[index].size);
  });
}

template <int N>
void print(Object<N> *self, void *stream, int flag) {
  guarded(0, [&] {
    const Material::Ref &material = self->point.material();
    int tag = host->tag(self);
    host->print(stream, flag == kPrintJson
                            ? "\t\t\t" + material->json(tag)
                            : material->text() + ", tag: " + std::to_string(tag) + "\n");
    return 0;
  });
}

}  // namespace

template <int N>
void subclass_output(Subclass type, const char *base) {
  type.set("Print", "R10OPS_Streami", print<N>);
  base_set_response<N> = type.set("setResponse", "PPKciR10OPS_Stream", set_response<N>, base);
  base_get_response<N> = type.set("getResponse", "iR11Information", get_response<N>, base);
}

template void subclass_output<SFRC_UNIAXIAL>(Subclass, const char *);
template void subclass_output<SFRC_PLANE_STRESS>(Subclass, const char *);
template void subclass_output<SFRC_SOLID>(Subclass, const char *);

}  // namespace sfrc
