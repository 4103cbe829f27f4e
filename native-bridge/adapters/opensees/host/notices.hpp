// What happens inside a command of the host, kept until Python can raise it or warn of it.
#pragma once

#include <exception>
#include <string>

#include "error.hpp"
#include "sfrc.h"

namespace sfrc {

// Keeps a notice, unless an earlier one that is at least as grave is waiting. SFRC_CUT_STEP becomes
// a warning, and the others become exceptions.
void notify(sfrc_status status, const std::string &text);

// Keeps a warning that was taken from the library. It displaces no notice.
void relay(const std::string &warning);

// Takes a relayed warning, else the waiting notice, or returns SFRC_OK. The text is valid until the
// next call.
sfrc_status take_notice(const char **text);

// Runs what the host has called, so that no exception unwinds into it.
template <class Result, class Body>
Result guarded(Result otherwise, Body body) noexcept {
  try {
    return body();
  } catch (const Error &error) {
    notify(error.status, error.what());
  } catch (const std::exception &error) {
    notify(SFRC_FAILED, error.what());
  }
  return otherwise;
}

}  // namespace sfrc
