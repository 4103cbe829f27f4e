#include "jvm.hpp"

#include <dlfcn.h>
#include <langinfo.h>
#include <malloc.h>
#include <semaphore.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <clocale>
#include <cstdarg>
#include <cstdlib>
#include <fstream>
#include <map>
#include <mutex>
#include <optional>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

#include "locate.hpp"
#include "messages.hpp"
#include "signals.hpp"

namespace sfrc {
namespace {

// Java encodes paths as the variables' locale does: in ASCII if that is C, or any of it is missing.
bool locale_is_ascii() {
  locale_t wanted = newlocale(LC_ALL_MASK, "", nullptr);
  if (!wanted) return true;
  bool ascii = std::string(nl_langinfo_l(CODESET, wanted)) == "ANSI_X3.4-1968";
  freelocale(wanted);
  return ascii;
}

// What starting a JVM would change in the host, put back when this goes out of scope.
class HostSettings {
 public:
  HostSettings() : locale_(std::setlocale(LC_ALL, nullptr)) {
    for (int signal : {SIGPIPE, SIGXFSZ, SIGUSR2}) sigaction(signal, nullptr, &actions_[signal]);
    // These are meant for Java programs. The JVM would print them, and they may contradict ours.
    for (const char *name : {"JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"}) replace(name, std::nullopt);
    if (locale_is_ascii()) replace("LC_ALL", "C.UTF-8");
  }

  ~HostSettings() {
    std::setlocale(LC_ALL, locale_.c_str());  // Or the host may begin to write decimal commas.
    for (const auto &[signal, action] : actions_) sigaction(signal, &action, nullptr);
    for (const auto &[name, value] : variables_) set(name, value);
  }

 private:
  using Value = std::optional<std::string>;

  static void set(const std::string &name, const Value &value) {
    value ? setenv(name.c_str(), value->c_str(), 1) : unsetenv(name.c_str());
  }

  void replace(const char *name, const Value &value) {
    const char *old = std::getenv(name);
    variables_[name] = old ? Value(old) : std::nullopt;
    set(name, value);
  }

  std::string locale_;
  std::map<int, struct sigaction> actions_;
  std::map<std::string, Value> variables_;
};

// A JVM that cannot start prints why and ends the process. These hooks turn that into an error.
struct Launch {
  sem_t decided;
  JavaVM *vm = nullptr;
  std::atomic<bool> running{false};
  std::mutex mutex;
  std::string output;
  bool tried = false;
};
Launch &launch = *new Launch;

jint JNICALL on_print(FILE *stream, const char *format, va_list arguments) {
  if (launch.running || (stream != stdout && stream != stderr)) {
    return std::vfprintf(stream, format, arguments);
  }
  char text[1024];
  int length = std::vsnprintf(text, sizeof text, format, arguments);
  std::lock_guard lock(launch.mutex);
  launch.output += text;
  return length;
}

void JNICALL on_abort() {
  if (launch.running) return;
  sem_post(&launch.decided);
  for (;;) pause();
}

void JNICALL on_exit(jint) { on_abort(); }

// The address space that `ulimit -v` still leaves this process, or RLIM_INFINITY.
rlim_t room() {
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  if (limit.rlim_cur == RLIM_INFINITY) return RLIM_INFINITY;
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return limit.rlim_cur - std::min(limit.rlim_cur, pages * sysconf(_SC_PAGESIZE));
}

// The JVM reserves its whole heap at once. Under a limit, most must be left for the host's model.
rlim_t heap_kilobytes() {
  constexpr rlim_t kSmallest = 32 << 20, kLargest = 1 << 30;
  return std::clamp(room() / 8, kSmallest, kLargest) / 1024;
}

// Each of Java's threads would have malloc reserve 64 MB for it.
void spare_address_space() {
  constexpr rlim_t kPlenty = rlim_t{16} << 30;
  if (room() < kPlenty && !std::getenv("MALLOC_ARENA_MAX")) mallopt(M_ARENA_MAX, 2);
}

// The JVM ends the main thread's stack at -Xss with guard pages, so that must be its real size.
// But each of its own threads reserves as much, which a limit on the address space may not allow.
rlim_t stack_kilobytes() {
  constexpr rlim_t kSmallest = 1 << 20, kUsual = 8 << 20, kLargest = 1 << 30;
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  return std::clamp(limit.rlim_cur, kSmallest, std::clamp(room() / 64, kUsual, kLargest)) / 1024;
}

std::vector<std::string> jvm_options(const fs::path &home) {
  std::string class_path;
  for (const fs::path &jar : find_jars()) {
    class_path += (class_path.empty() ? "" : ":") + jar.string();
  }
  std::vector<std::string> options = {
      "-Djava.class.path=" + class_path,
      "--enable-native-access=ALL-UNNAMED",
      // Leave the host as it is.
      "-Xrs",                          // Ctrl-C and SIGTERM stay the host's.
      "-XX:+AllowUserSignalHandlers",  // See signals.hpp.
      "-XX:-UseSignalChaining",
      "-Xss" + std::to_string(stack_kilobytes()) + "k",
      "-XX:-MaxFDLimit",
      "-XX:-UsePerfData",             // No file in /tmp.
      "-XX:+DisableAttachMechanism",  // Nor a socket, which a pool's worker would leave there.
      "-Xlog:disable",
      // Points live in C, so the heap holds little more than each material's tables.
      "-XX:+UseSerialGC",
      "-Xms8m",
      "-XX:NewSize=2m",
      "-XX:NewRatio=15",  // Or a third of the heap would be kept for what dies young.
      "-Xmx" + std::to_string(heap_kilobytes()) + "k",
      "-XX:CompressedClassSpaceSize=64m",
      "-XX:ReservedCodeCacheSize=64m",
  };
  // Left to itself, JNA unpacks its own library into the user's home at each start.
  if (fs::exists(library_folder() / "libjnidispatch.so")) {
    options.push_back("-Djna.boot.library.path=" + library_folder().string());
    options.push_back("-Djna.nounpack=true");
  }
  if (!fs::exists(home / "lib/server/classes.jsa")) {  // See archive.cmake.
    options.push_back("-XX:SharedArchiveFile=" + (library_folder() / "classes.jsa").string());
  }
  const char *extra = std::getenv("SFRC_JAVA_OPTIONS");
  std::istringstream words(extra ? extra : "");
  for (std::string word; words >> word;) options.push_back(word);
  return options;
}

// Runs on a thread of its own, which the hooks may stop for ever. No thread of the host becomes
// Java's main thread.
void create_jvm(decltype(&JNI_CreateJavaVM) create, std::vector<std::string> words) {
  std::vector<JavaVMOption> options = {
      {const_cast<char *>("vfprintf"), reinterpret_cast<void *>(on_print)},
      {const_cast<char *>("abort"), reinterpret_cast<void *>(on_abort)},
      {const_cast<char *>("exit"), reinterpret_cast<void *>(on_exit)}};
  for (std::string &word : words) options.push_back({word.data(), nullptr});
  JavaVMInitArgs arguments{JNI_VERSION_10, static_cast<jint>(options.size()), options.data(),
                           JNI_FALSE};
  void *env = nullptr;
  launch.running = create(&launch.vm, &env, &arguments) == JNI_OK;
  if (launch.running) launch.vm->DetachCurrentThread();
  sem_post(&launch.decided);
}

[[noreturn]] void refuse_failed_launch() {
  std::lock_guard lock(launch.mutex);
  std::string said = launch.output.substr(0, launch.output.find_last_not_of('\n') + 1);
  std::replace(said.begin(), said.end(), '\n', ' ');
  throw Failure("Java could not start: " + said +
                ". Check SFRC_JAVA_OPTIONS and `ulimit -v`, then restart the program.");
}

JavaVM *start(const char *bundled_home) {
  fs::path home = find_java_home(bundled_home);
  std::vector<std::string> options = jvm_options(home);
  void *library = dlopen(jvm_library(home).c_str(), RTLD_NOW | RTLD_GLOBAL);
  void *create = library ? dlsym(library, "JNI_CreateJavaVM") : nullptr;
  if (!create) {
    throw Failure(std::string("sfrc cannot load Java: ") + dlerror() +
                  ". Set SFRC_JAVA_HOME to the folder of a 64-bit Java 17 or later.");
  }
  HostSettings restored_on_return;
  spare_address_space();
  share_signals_with(library);
  launch.tried = true;
  sem_init(&launch.decided, 0, 0);
  std::thread(create_jvm, reinterpret_cast<decltype(&JNI_CreateJavaVM)>(create), options).detach();
  while (sem_wait(&launch.decided) != 0) continue;  // A signal interrupts the wait.
  if (!launch.running) refuse_failed_launch();
  return launch.vm;
}

// A JVM that was copied by fork() has lost its threads.
bool has_jvm_threads() {
  std::error_code unknown;
  for (const fs::directory_entry &task : fs::directory_iterator("/proc/self/task", unknown)) {
    std::string name;
    std::getline(std::ifstream(task.path() / "comm"), name);
    if (name == "VM Thread") return true;
  }
  return static_cast<bool>(unknown);
}

JavaVM *running_jvm() {
  void *library = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
  void *list = library ? dlsym(library, "JNI_GetCreatedJavaVMs") : nullptr;
  JavaVM *vm = nullptr;
  jsize count = 0;
  if (list) reinterpret_cast<decltype(&JNI_GetCreatedJavaVMs)>(list)(&vm, 1, &count);
  if (count == 0) return nullptr;
  if (!has_jvm_threads()) refuse_forked_child();
  return vm;  // Its signals are the business of whoever started it.
}

}  // namespace

Jvm acquire_jvm(const char *bundled_home) {
  if (launch.tried && !launch.running) refuse_failed_launch();  // A process gets one try.
  if (JavaVM *vm = running_jvm()) return {vm, !launch.running};
  return {start(bundled_home), false};
}

void refuse_forked_child() {
  throw Failure(
      "This process was forked from one in which Java was running, and Java does not survive a "
      "fork. Use multiprocessing.get_context('spawn'), or fork before the first material is "
      "defined.");
}

}  // namespace sfrc
