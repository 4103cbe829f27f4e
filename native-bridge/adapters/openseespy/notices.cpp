#include "notices.hpp"

#include <utility>

namespace sfrc {
namespace {

sfrc_status waiting = SFRC_OK;
std::string &waiting_text = *new std::string;

}  // namespace

void notify(sfrc_status status, const std::string &text) {
  if (status <= waiting) return;
  waiting = status;
  waiting_text = text;
}

sfrc_status take_notice(const char **text) {
  *text = waiting_text.c_str();
  return std::exchange(waiting, SFRC_OK);
}

}  // namespace sfrc
