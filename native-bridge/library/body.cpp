// Shows the materials a whole model, as one list of numbers: its nodes, layups, cells and bars,
// each after their count, and each with the members of its struct in their order.
#include <algorithm>
#include <initializer_list>
#include <memory>
#include <unordered_map>
#include <vector>

#include "bridge.hpp"
#include "messages.hpp"

using namespace sfrc;

namespace {

constexpr size_t kMaxCount = 20'000'000, kMaxLayers = 1000;

class Listing {
 public:
  std::vector<double> numbers;
  std::vector<const sfrc_material *> materials;  // Of each layer of each cell.

  explicit Listing(const sfrc_body &body) {
    begin(body.node_count, body.nodes, kMaxCount);
    numbers.reserve(3 * body.node_count +
                    16 * std::min(kMaxCount, body.cell_count + body.bar_count));
    numbers.insert(numbers.end(), body.nodes, body.nodes + 3 * body.node_count);
    begin(body.layup_count, body.layups, kMaxCount);
    for (size_t i = 0; i < body.layup_count; i++) add(body.layups[i]);
    begin(body.cell_count, body.cells, kMaxCount);
    for (size_t i = 0; i < body.cell_count; i++) add(body.cells[i], body);
    begin(body.bar_count, body.bars, kMaxCount);
    for (size_t i = 0; i < body.bar_count; i++) {
      const sfrc_bar &bar = body.bars[i];
      add({bar.from[0], bar.from[1], bar.from[2], bar.to[0], bar.to[1], bar.to[2], bar.area,
           bar.modulus, bar.strength, bar.bends ? 1.0 : 0.0});
    }
  }

 private:
  void add(std::initializer_list<double> more) { numbers.insert(numbers.end(), more); }

  void begin(size_t count, const void *items, size_t most) {
    require(count == 0 || items, "sfrc_enter_body was given NULL.");
    require(count <= most,
            "A body has up to 20 million nodes, cells and bars, and a cell up to 1000 layers.");
    numbers.push_back(count);
  }

  void add(const sfrc_layup &layup) {
    begin(layup.layer_count, layup.layers, kMaxLayers);
    for (size_t i = 0; i < layup.layer_count; i++) {
      auto [material, height, thickness] = layup.layers[i];
      require(!material || material->components != SFRC_UNIAXIAL,
              "A uniaxial material is no layer of a body.");
      add({material ? handle_of(material) : -1.0, height, thickness});
    }
    begin(layup.sheet_count, layup.sheets, kMaxLayers);
    for (size_t i = 0; i < layup.sheet_count; i++) {
      const sfrc_sheet &sheet = layup.sheets[i];
      add({sheet.height, sheet.thickness, sheet.angle, sheet.modulus, sheet.strength});
    }
  }

  void add(const sfrc_cell &cell, const sfrc_body &body) {
    require(cell.corner_count >= 3 && cell.corner_count <= 8, "A cell has 3, 4 or 8 corners.");
    require(cell.layup >= 0 && static_cast<size_t>(cell.layup) < body.layup_count,
            "A cell has a layup that its body lacks.");
    for (int i = 0; i < cell.corner_count; i++) {
      require(cell.corners[i] >= 0 && static_cast<size_t>(cell.corners[i]) < body.node_count,
              "A cell has a node that its body lacks.");
    }
    numbers.push_back(cell.corner_count);
    numbers.insert(numbers.end(), cell.corners, cell.corners + cell.corner_count);
    add({cell.x[0], cell.x[1], cell.x[2], cell.y[0], cell.y[1], cell.y[2], 1.0 * cell.layup});
    const sfrc_layup &layup = body.layups[cell.layup];
    for (size_t i = 0; i < layup.layer_count; i++) materials.push_back(layup.layers[i].material);
  }
};

}  // namespace

sfrc_status sfrc_enter_body(const sfrc_body *body, const sfrc_material **placed) {
  return guarded([&] {
    require(body, "sfrc_enter_body was given NULL.");
    Listing listing(*body);
    if (listing.materials.empty()) return SFRC_OK;
    require(placed, "sfrc_enter_body was given NULL.");
    struct Answer {
      int handle = -1, acts_between_steps = 0;
    };
    std::vector<Answer> answers(listing.materials.size());
    sfrc_status status =
        ask(Request::kEnterBody, {listing.numbers.data(), listing.numbers.size(), answers.data()});
    if (status != SFRC_OK) return status;
    std::unordered_map<int, std::unique_ptr<Material>> made;
    for (size_t i = 0; i < answers.size(); i++) {
      auto [handle, acts_between_steps] = answers[i];
      if (handle < 0 || made.count(handle)) continue;
      auto *own = static_cast<const Material *>(listing.materials[i]);
      Material &variant = *(made[handle] = std::make_unique<Material>(*own));
      variant.handle = handle;
      variant.acts_between_steps = acts_between_steps;
    }
    for (size_t i = 0; i < answers.size(); i++)
      placed[i] = answers[i].handle < 0 ? nullptr : made[answers[i].handle].get();
    for (auto &[handle, variant] : made) static_cast<void>(variant.release());
    return SFRC_OK;
  });
}
