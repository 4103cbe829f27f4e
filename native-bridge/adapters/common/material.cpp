#include "material.hpp"

#include <cstdio>
#include <cstring>

#include "error.hpp"

namespace sfrc {
namespace {

// A reason that is worded anew at each failure must not fill the memory.
constexpr std::size_t kMaxRemembered = 100;

std::string quoted(const std::string &text) {
  std::string json = "\"";
  for (char c : text) {
    if (c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' ') {
      char escape[8];
      std::snprintf(escape, sizeof escape, "\\u%04x", c);
      json += escape;
    } else {
      json += c;
    }
  }
  return json + '"';
}

}  // namespace

Material::Ref Material::create(const char *name, int components, int word_count,
                               const char *const *words) {
  Ref material(new Material);
  check(sfrc_create(name, components, word_count, words, &material->law_));
  material->words_.assign(words, words + word_count);
  const sfrc_material &law = material->law();
  std::vector<double> discarded(law.state_size);
  check(sfrc_update(&law, law.initial_state, discarded.data(), &material->at_rest_));
  return material;
}

int Material::find_response(const char *name) const {
  for (int i = 0; i < law_->response_count; i++) {
    if (std::strcmp(law_->responses[i].name, name) == 0) return i;
  }
  return -1;
}

bool Material::is_news(const std::string &text) {
  if (said_.size() >= kMaxRemembered) return said_.count(text) == 0;
  return said_.insert(text).second;
}

std::string Material::text() const {
  std::string text = law_->name;
  for (const std::string &word : words_) text += " " + word;
  return text;
}

std::string Material::json(int tag) const {
  std::string options;
  for (const std::string &word : words_) options += (options.empty() ? "" : ", ") + quoted(word);
  return "{\"name\": " + quoted(std::to_string(tag)) + ", \"type\": " + quoted(law_->name) +
         ", \"options\": [" + options + "]}";
}

}  // namespace sfrc
