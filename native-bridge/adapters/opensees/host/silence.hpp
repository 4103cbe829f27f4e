#pragma once

#include "host/vtable.hpp"

namespace sfrc {

void attach_silence(const HostLibrary &library);

// While it lives, the host's messages go nowhere.
class Silence {
 public:
  Silence();
  Silence(const Silence &) = delete;
  ~Silence();

  // Whether one of them was a warning.
  bool heard_warning() const;

 private:
  void *usual_;
};

}  // namespace sfrc
