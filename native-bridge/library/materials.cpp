// Listing, making and freeing materials.
#include <algorithm>
#include <memory>

#include "bridge.hpp"
#include "messages.hpp"

using namespace sfrc;

namespace {

constexpr int kMaxWords = 1'000'000;

// Every state starts as zeros.
constexpr double kInitialState[kMaxState] = {};

}  // namespace

sfrc_status sfrc_describe(const char **json) {
  return guarded([&] {
    require(json, "sfrc_describe needs somewhere to put its answer.");
    *json = connect().catalog.c_str();
    return SFRC_OK;
  });
}

sfrc_status sfrc_create(const char *name, int components, int word_count, const char *const *words,
                        const sfrc_material **material) {
  return guarded([&] {
    require(name && material, "sfrc_create needs a name, and somewhere to put the material.");
    require(components == SFRC_UNIAXIAL || components == SFRC_PLANE_STRESS,
            "A material has 1 strain component (uniaxial) or 3 (plane stress).");
    require(word_count >= 0 && word_count <= kMaxWords, "A material takes up to a million words.");
    require(word_count == 0 || (words && !std::count(words, words + word_count, nullptr)),
            "One of the material's words is NULL.");

    auto made = std::make_unique<Material>();
    made->name_text = name;
    sfrc_status status = ask(Request::kCreate,
                             {name, components, word_count, words, made->tangent, &made->density,
                              &made->state_size, &made->handle},
                             &made->response_items);
    if (status != SFRC_OK) return status;
    for (const Item &item : made->response_items) {
      made->response_list.push_back({item.text.c_str(), item.number});
    }
    made->name = made->name_text.c_str();
    made->components = components;
    made->initial_state = kInitialState;
    made->initial_tangent = made->tangent;
    made->response_count = static_cast<int>(made->response_list.size());
    made->responses = made->response_list.data();
    *material = made.release();
    return SFRC_OK;
  });
}

void sfrc_release(const sfrc_material *material) {
  std::unique_ptr<const Material> released(static_cast<const Material *>(material));
  if (released && !forked) guarded([&] { return ask(Request::kRelease, {released->handle}); });
}
