#pragma once

#include <atomic>
#include <set>
#include <string>
#include <vector>

#include "sfrc.h"

namespace sfrc {

// A material as the user defined it, shared by all its points. It frees itself with the last one.
class Material {
 public:
  // One counted reference. It is half the size of a shared_ptr, and every point holds one.
  class Ref {
   public:
    Ref(const Ref &other) : Ref(other.material_) {}
    Ref &operator=(const Ref &) = delete;
    ~Ref() {
      if (--material_->references_ == 0) delete material_;
    }
    Material *operator->() const { return material_; }

   private:
    friend class Material;
    explicit Ref(Material *material) : material_(material) { ++material_->references_; }
    Material *material_;
  };

  // Throws sfrc::Error.
  static Ref create(const char *name, int components, int word_count, const char *const *words);

  const sfrc_material &law() const { return *law_; }

  // The result of an update at zero strain, from the initial state.
  const sfrc_step &at_rest() const { return at_rest_; }

  // The index of a response in law().responses, or -1.
  int find_response(const char *name) const;

  // Whether the user has yet to hear this from this material. From then on, they have.
  bool is_news(const std::string &text);

  // The name and the options, as they were typed.
  std::string text() const;

  // The same as one object of the JSON that OpenSees prints a model in.
  std::string json(int tag) const;

 private:
  Material() = default;
  ~Material() { sfrc_release(law_); }

  const sfrc_material *law_ = nullptr;
  std::atomic<long> references_{0};
  sfrc_step at_rest_{};
  std::vector<std::string> words_;
  std::set<std::string> said_;
};

}  // namespace sfrc
