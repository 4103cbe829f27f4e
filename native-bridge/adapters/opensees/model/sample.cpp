#include "model/sample.hpp"

#include <algorithm>

#include "host/dialect.hpp"
#include "host/elements.hpp"
#include "host/silence.hpp"
#include "model/points.hpp"

namespace sfrc {
namespace {

// A copy is pulled in these steps, until it is this far off its first slope.
constexpr double kPullStep = 1e-4, kOffset = 1e-3, kLastStrain = 0.02;

Slot copy_material, delete_material, set_strain, get_stress, get_tangent, commit_material;

// These may exit, or read other elements, in a trial. None is a law for bars.
bool must_not_be_pulled(void *material) {
  return class_name_has(material, "CFS") || class_name_has(material, "Liq") ||
         class_name_has(material, "LimitState");
}

// Sets the strength, and says whether the copy has left its first slope.
bool yields(void *copy, double at_rest, bool commits, Sample &sample) {
  sample.strength = 0;
  for (double strain = kPullStep; strain < kLastStrain; strain += kPullStep) {
    if (call<int>(copy, set_strain, strain, 0.0) < 0) return true;
    double stress = call<double>(copy, get_stress) - at_rest;
    if (!(stress > sample.modulus * (strain - kOffset))) return true;
    sample.strength = std::max(sample.strength, stress);
    if (commits) call<int>(copy, commit_material);
  }
  return false;
}

// It is in a commit that materials count fatigue, remove elements or add to the host's statistics.
// So only one that has stayed linear without, as under IMPL-EX, is pulled again with commits.
void find_strength(void *copy, Sample &sample) {
  double at_rest = call<double>(copy, get_stress);
  if (yields(copy, at_rest, false, sample)) return;
  if (class_name_has(copy, "ASD")) {
    sample.strength = 0;  // Its error would count towards the step control of the whole model.
  } else {
    yields(copy, at_rest, true, sample);
  }
}

}  // namespace

void attach_samples(const HostLibrary &library) {
  copy_material = library.slot("Concrete02", "getCopy", "v");
  delete_material = library.slot("Concrete02", "D0", "v");
  set_strain = library.slot("Concrete02", "setTrialStrain", "dd");
  get_stress = library.slot("Concrete02", "getStress", "v");
  get_tangent = library.slot("Concrete02", "getTangent", "v");
  commit_material = library.slot("Concrete02", "commitState", "v");
}

Sample pull(void *material) {
  Sample sample;
  Silence silence;  // The host would speak of a load that is not the user's.
  long before = live_objects();
  void *copy = material ? call<void *>(material, copy_material) : nullptr;
  if (!copy) return sample;
  sample.points = live_objects() - before;
  bool is_safe = !must_not_be_pulled(copy);
  if (is_safe) call<int>(copy, set_strain, 0.0, 0.0);
  sample.modulus = call<double>(copy, get_tangent);
  // One of our own is not pulled, since it would tell the user what it meets on the way.
  if (is_safe && !sample.points) find_strength(copy, sample);
  call<void>(copy, delete_material);
  return sample;
}

const Sample &Samples::operator[](double tag) {
  auto [found, is_new] = known_.try_emplace(static_cast<int>(tag));
  if (is_new) found->second = pull(find_material(domain_, SFRC_UNIAXIAL, found->first));
  return found->second;
}

}  // namespace sfrc
