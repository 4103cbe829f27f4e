// What happens inside a command of the host, kept until Python can raise it or warn of it.
#pragma once

#include <exception>
#include <string>

#include "error.hpp"
#include "material.hpp"
#include "sfrc.h"

namespace sfrc {

// Keeps a notice. SFRC_CUT_STEP becomes a warning, and each is kept. The others become an
// exception, unless an earlier one that is at least as grave is waiting.
void notify(sfrc_status status, const std::string &text);

// Keeps a warning, unless the user has heard it from this material.
void warn_once(const Material::Ref &material, const std::string &text);

// Takes the oldest warning, else the waiting error, or returns SFRC_OK. The text is valid until the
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
