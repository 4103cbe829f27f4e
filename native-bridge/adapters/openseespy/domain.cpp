#include "domain.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "bars.hpp"
#include "command.hpp"
#include "dialect.hpp"
#include "elements.hpp"
#include "host.hpp"
#include "host_step.hpp"
#include "length.hpp"
#include "notices.hpp"
#include "refusals.hpp"
#include "reversal.hpp"
#include "sections.hpp"
#include "shape.hpp"
#include "silence.hpp"
#include "solver.hpp"

namespace sfrc {
namespace {

// An object that no element in the domain owns: a prototype, a copy in a section or a wrapper, or a
// copy in an element that is still being made.
struct Loose {
  void *maker = nullptr;
  std::size_t place = 0;  // In its maker's list.
  const Adoption *adoption = nullptr;
};

struct Model {
  std::unordered_map<void *, Loose> loose;
  std::unordered_map<void *, std::vector<void *>> made_by;  // May name objects since destroyed.
  std::unordered_map<void *, std::string> refusals;
  long owned = 0;
  void *being_added = nullptr;
  bool step_failed = false;
  bool reverting = false;
};
Model &model = *new Model;

VTable &table = *new VTable;
void **active_element;
int (*element_count)(void *domain);

// The Domain's own methods.
bool (*add_element)(void *domain, void *element);
void *(*remove_element)(void *domain, int tag);
int (*begin_step)(void *domain, double time_step);
void (*apply_load)(void *domain, double time);
int (*update)(void *domain);
int (*commit)(void *domain);
int (*revert)(void *domain);
int (*revert_to_start)(void *domain);
void (*clear_all)(void *domain);
int (*send_self)(void *domain, int commit_tag, void *channel);

void note_made(void *object, const Adoption *adoption) {
  void *maker = *active_element;
  model.loose[object] = {maker, maker ? model.made_by[maker].size() : 0, adoption};
  if (maker) model.made_by[maker].push_back(object);
}

void refuse_stand_ins(void *element) {
  for (const auto &[object, refusal] : model.refusals) {
    if (model.loose.at(object).maker == element) throw Error(SFRC_BAD_INPUT, refusal);
  }
}

// The points that an element has made and kept, oldest first.
std::vector<void *> points_of(void *element) {
  std::vector<void *> points;
  const std::vector<void *> &made = model.made_by[element];
  for (std::size_t place = 0; place < made.size(); place++) {
    auto found = model.loose.find(made[place]);
    if (found == model.loose.end()) continue;
    const Loose &loose = found->second;
    if (loose.maker == element && loose.place == place && loose.adoption) {
      points.push_back(made[place]);
    }
  }
  return points;
}

bool is_multiaxial(const Material::Ref &material) {
  return material->law().components != SFRC_UNIAXIAL;
}

// One such element alone is a panel or a cube, whose strain is uniform.
void warn_of_stiffness(void *element, const Material::Ref &material) {
  if (material->is_news("a first SSP element")) return;
  std::string text = class_name(element) +
                     " resists its own bending with the uncracked stiffness. A crack that opens as "
                     "a wedge then carries load that is not there, which can make a member several "
                     "times too strong. Unless the strain is uniform, use quad or stdBrick.";
  if (material->is_news(text)) notify(SFRC_CUT_STEP, text);
}

std::vector<Material::Ref> enter_element(void *domain, void *element,
                                         const std::vector<Material::Ref> &materials) {
  std::vector<double> corners = corners_of(element);
  std::vector<Material::Ref> placed;
  for (const Material::Ref &material : materials) {
    if (is_multiaxial(material)) note_holder(domain, host->tag(element), material);
    if (class_name_has(element, "SSP")) warn_of_stiffness(element, material);
    bool is_shaped = is_multiaxial(material) && !corners.empty();
    placed.push_back(is_shaped ? material->in_element(corners) : material);
  }
  return placed;
}

void warn_of_length(void *element, const std::string &doubt,
                    const std::vector<Material::Ref> &materials) {
  std::string text = class_name(element) + " " + doubt + ". Set the crack band with -lch.";
  for (const Material::Ref &material : materials) {
    if (material->is_news(text) && material->needs_length()) notify(SFRC_CUT_STEP, text);
  }
}

void adopt_points(void *domain, void *element) {
  std::vector<void *> points = points_of(element);
  if (points.empty()) return;
  Lengths lengths = measure(domain, element, points.size());
  std::vector<Material::Ref> materials;
  for (void *point : points) materials.push_back(model.loose.at(point).adoption->material(point));
  if (!lengths.doubt.empty()) warn_of_length(element, lengths.doubt, materials);
  bool has_multiaxial = std::any_of(materials.begin(), materials.end(), is_multiaxial);
  auto enter = has_multiaxial ? enter_element : enter_sections;
  materials = guarded(materials, [&] { return enter(domain, element, materials); });
  for (std::size_t i = 0; i < points.size(); i++) {
    const Adoption *adoption = model.loose.extract(points[i]).mapped().adoption;
    model.owned++;
    adoption->settle(points[i], materials[i], lengths.of_points[i]);
  }
}

// The host deletes an element that it could not add or has removed, and the next may take its
// address. Copies made in between, for a section, must not count as the next one's.
void forget(void *element) {
  if (*active_element == element) *active_element = nullptr;
  for (void *object : model.made_by[element]) {
    auto found = model.loose.find(object);
    if (found != model.loose.end() && found->second.maker == element) found->second.maker = nullptr;
  }
  model.made_by.erase(element);
}

bool on_add_element(void *domain, void *element) {
  bool added = guarded(false, [&] {
    refuse_stand_ins(element);
    if (!points_of(element).empty()) refuse_unfit(element);
    model.being_added = element;
    return add_element(domain, element);
  });
  model.being_added = nullptr;
  return guarded(added, [&] {
    added ? adopt_points(domain, element) : forget(element);
    model.made_by.erase(element);
    note_element();
    forget_command();
    return added;
  });
}

void *on_remove_element(void *domain, int tag) {
  void *element = remove_element(domain, tag);
  return guarded(element, [&] { return forget(element), forget_holder(domain, tag), element; });
}

void end_step() {
  host_step.is_static = false;
  release_solver();
}

int on_begin_step(void *domain, double time_step) {
  guarded(0, [&] {
    Analysis analysis = model.owned > 0 ? analysis_of(domain, time_step != 0) : Analysis();
    host_step.is_static = time_step == 0;
    watch_load(analysis);
    return watch_solver(domain, analysis), 0;
  });
  return begin_step(domain, time_step);
}

void on_apply_load(void *domain, double time) {
  guarded(0, [&] { return note_load_before(domain), 0; });
  apply_load(domain, time);
  guarded(0, [&] { return note_load_after(domain), 0; });
}

int on_update(void *domain) {
  guarded(0, [&] { return meet_bars(domain), 0; });
  int result = update(domain);
  return model.step_failed ? std::min(result, -1) : result;
}

// Some shells update their materials after the domain's update, so this is the last chance.
int on_commit(void *domain) {
  if (model.step_failed) return -1;
  end_step();
  if (model.owned > 0) guarded(0, [&] { return remember_step(domain), 0; });
  return commit(domain);
}

int on_revert(void *domain) {
  model.step_failed = false;
  model.reverting = true;
  end_step();
  int result = revert(domain);
  model.step_failed = model.reverting = false;
  return result;
}

int on_revert_to_start(void *domain) {
  model.step_failed = false;
  forget_steps(domain);
  return revert_to_start(domain);
}

void on_clear_all(void *domain) {
  end_step();
  host_step.solver_has_refused = false;
  clear_all(domain);
  forget_holders(domain);
  forget_steps(domain);
  model.made_by.clear();
  model.owned = 0;  // SSPbrick never deletes its material.
  model.step_failed = false;
  *active_element = nullptr;
}

int on_send_self(void *domain, int commit_tag, void *channel) {
  return model.owned > 0 ? refuse_to_save() : send_self(domain, commit_tag, channel);
}

}  // namespace

void attach_domain(const HostLibrary &library) {
  active_element = library.symbol<void **>("ops_TheActiveElement");
  element_count = library.symbol<int (*)(void *)>(mangle("Domain", "getNumElements const", "v"));
  attach_silence(library);
  attach_solvers(library);
  attach_reversals(library);
  table = VTable(library, "Domain");
  auto replace = [&](const char *method, const char *parameters, auto *function) {
    return table.replace(library.slot("Domain", method, parameters), function);
  };
  add_element = replace("addElement", "P7Element", on_add_element);
  remove_element = replace("removeElement", "i", on_remove_element);
  begin_step = replace("analysisStep", "d", on_begin_step);
  apply_load = replace("applyLoad", "d", on_apply_load);
  update = replace("update", "v", on_update);
  commit = replace("commit", "v", on_commit);
  revert = replace("revertToLastCommit", "v", on_revert);
  revert_to_start = replace("revertToStart", "v", on_revert_to_start);
  clear_all = replace("clearAll", "v", on_clear_all);
  if (library.exports(mangle("Domain", "sendSelf", "iR7Channel"))) {  // xara has no database.
    send_self = replace("sendSelf", "iR7Channel", on_send_self);
  }
}

void watch_domain() {
  void *domain = current_domain();
  table.attach(domain);
  if (element_count(domain) > 0) return;
  *active_element = nullptr;
  forget_holders(domain);  // It may have the address of one that is gone.
  forget_steps(domain);
}

void note_prototype(void *point) { model.loose[point] = {}; }

void note_copy(void *point, const Adoption &adoption) { note_made(point, &adoption); }

void note_stand_in(void *object, const std::string &refusal) {
  note_made(object, nullptr);
  model.refusals[object] = refusal;
  notify(SFRC_BAD_INPUT, refusal);
}

bool is_stand_in(void *object) { return model.refusals.count(object); }

std::string refusal_of(void *stand_in) { return model.refusals.at(stand_in); }

void note_destroyed(void *object) {
  if (model.loose.erase(object) == 0) model.owned--;
  model.refusals.erase(object);
}

void note_failure(void *point, const Material::Ref &material, sfrc_status status) {
  std::string reason = sfrc_message();
  bool owned = model.loose.count(point) == 0;
  bool first_of_step = owned && !std::exchange(model.step_failed, true);
  if (status != SFRC_CUT_STEP) {
    notify(status, reason);
  } else if (!owned) {
    notify(status, "The material stays at its last strain: " + reason);
  } else if (first_of_step && material->is_news(reason)) {
    notify(status, "The step failed: " + reason);
  }
}

void *element_being_added() { return model.being_added; }

bool is_reverting() { return model.reverting; }

int refuse_to_save() {
  notify(SFRC_BAD_INPUT,
         "A model with a material from sfrc cannot be saved to a database, because OpenSees could "
         "not make that material again when it restores one. Use recorders to keep results.");
  return -1;
}

}  // namespace sfrc
