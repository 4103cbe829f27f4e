#include "host/notices.hpp"

#include <deque>
#include <utility>

namespace sfrc {
namespace {

sfrc_status waiting = SFRC_OK;
std::string &waiting_text = *new std::string;
std::deque<std::string> &relayed = *new std::deque<std::string>;

}  // namespace

void notify(sfrc_status status, const std::string &text) {
  if (status <= waiting) return;
  waiting = status;
  waiting_text = text;
}

void relay(const std::string &warning) { relayed.push_back(warning); }

sfrc_status take_notice(const char **text) {
  static std::string &taken = *new std::string;
  if (!relayed.empty()) {
    taken = std::move(relayed.front());
    relayed.pop_front();
    *text = taken.c_str();
    return SFRC_CUT_STEP;
  }
  *text = waiting_text.c_str();
  return std::exchange(waiting, SFRC_OK);
}

}  // namespace sfrc
