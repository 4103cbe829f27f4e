// Getting a JVM inside someone else's process, and leaving that process as it was.
#pragma once

#include <jni.h>

namespace sfrc {

struct Jvm {
  JavaVM *vm = nullptr;
  bool joined = false;  // Someone else started it, so our jars are not on its class path.
};

// Joins the process's JVM, or starts one. Throws a Failure. Not for two threads at once.
Jvm acquire_jvm(const char *bundled_home);

// The Failure for a process whose JVM was left behind by fork().
[[noreturn]] void refuse_forked_child();

}  // namespace sfrc
