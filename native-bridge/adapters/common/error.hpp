#pragma once

#include <stdexcept>
#include <string>

#include "sfrc.h"

namespace sfrc {

// A failure on its way to the adapter's boundary. It must never unwind into the host.
struct Error : std::runtime_error {
  Error(sfrc_status status, const std::string &text) : std::runtime_error(text), status(status) {}
  sfrc_status status;
};

// Throws the library's message unless the status is SFRC_OK.
inline void check(sfrc_status status) {
  if (status != SFRC_OK) throw Error(status, sfrc_message());
}

}  // namespace sfrc
