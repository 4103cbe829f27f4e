#include "host/notices.hpp"

#include <deque>
#include <utility>

namespace sfrc {
namespace {

sfrc_status waiting = SFRC_OK;
std::string &waiting_text = *new std::string;
std::deque<std::string> &warnings = *new std::deque<std::string>;

}  // namespace

void notify(sfrc_status status, const std::string &text) {
  if (status == SFRC_CUT_STEP) {
    // Tcl may fail step after step before anyone asks.
    if (warnings.empty() || warnings.back() != text) warnings.push_back(text);
    return;
  }
  if (status <= waiting) return;
  waiting = status;
  waiting_text = text;
}

void warn_once(const Material::Ref &material, const std::string &text) {
  if (material->is_news(text)) notify(SFRC_CUT_STEP, text);
}

sfrc_status take_notice(const char **text) {
  static std::string &taken = *new std::string;
  if (!warnings.empty()) {
    taken = std::move(warnings.front());
    warnings.pop_front();
    *text = taken.c_str();
    return SFRC_CUT_STEP;
  }
  *text = waiting_text.c_str();
  return std::exchange(waiting, SFRC_OK);
}

}  // namespace sfrc
