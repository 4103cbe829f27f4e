#include "bridge.hpp"

#include <pthread.h>

#include <memory>
#include <mutex>

#include "jvm.hpp"
#include "locate.hpp"
#include "messages.hpp"
#include "signals.hpp"

namespace sfrc {

std::atomic<bool> forked{false};
__thread Caller *this_caller = nullptr;

namespace {

std::mutex starting;
std::atomic<bool> java_touched{false};
std::atomic<const Bridge *> connected{nullptr};
pthread_key_t at_thread_end;
thread_local std::vector<Item> *awaited_answer = nullptr;

const int watching_forks = pthread_atfork(nullptr, nullptr, [] { forked = java_touched.load(); });

void on_reply(Reply kind, const char *text, int number) noexcept {
  guarded([&] {
    if (kind == Reply::kFailure) fail(SFRC_FAILED, text);
    if (kind == Reply::kWarning) warn(text);
    if (kind == Reply::kLog) note(text, number);
    if (kind == Reply::kItem && awaited_answer) awaited_answer->push_back({text, number});
    return SFRC_OK;
  });
}

sfrc_status send(const Bridge &bridge, Request request, std::initializer_list<Word> arguments,
                 std::vector<Item> *answer = nullptr) {
  awaited_answer = answer;
  int returned = bridge.request(request, reinterpret_cast<const std::int64_t *>(arguments.begin()));
  awaited_answer = nullptr;
  return status_of(returned);
}

// Attaches this thread unless it is attached, and says whether it did. As a daemon, it cannot keep
// the process alive.
bool attach(JavaVM *vm, JNIEnv **env) {
  void **out = reinterpret_cast<void **>(env);
  if (vm->GetEnv(out, JNI_VERSION_10) == JNI_OK) return false;
  if (vm->AttachCurrentThreadAsDaemon(out, nullptr) == JNI_OK) return true;
  throw Failure("This thread cannot call Java: its stack is too small, or the JVM was shut down.");
}

// The JNI calls that find the class Bridge. Each result is checked, and no reference is left over.
class Loader {
 public:
  explicit Loader(JavaVM *vm) : vm_(vm), attached_(attach(vm, &env_)) { env_->PushLocalFrame(64); }

  ~Loader() {
    env_->PopLocalFrame(nullptr);
    if (attached_) vm_->DetachCurrentThread();
  }

  Bridge load(bool joined) {
    jclass type = joined ? load_apart("org.sfrc.bridge.Bridge") : find("org/sfrc/bridge/Bridge");
    jmethodID connect = checked(env_->GetStaticMethodID(type, "connect", "(JJ)J"));
    jmethodID update = checked(env_->GetStaticMethodID(type, "update", "(II)I"));
    jlong request = checked(env_->CallStaticLongMethod(
        type, connect, reinterpret_cast<jlong>(on_reply), reinterpret_cast<jlong>(&log_level)));
    return {vm_, static_cast<jclass>(env_->NewGlobalRef(type)), update,
            reinterpret_cast<RequestFunction *>(request), ""};
  }

 private:
  template <class T>
  T checked(T result) {
    jthrowable thrown = env_->ExceptionOccurred();
    if (!thrown) return result;
    env_->ExceptionClear();
    jmethodID describe =
        env_->GetMethodID(env_->GetObjectClass(thrown), "toString", "()Ljava/lang/String;");
    auto text = static_cast<jstring>(env_->CallObjectMethod(thrown, describe));
    env_->ExceptionClear();
    std::string why = "an unknown error";
    if (text) {
      why.assign(env_->GetStringUTFLength(text) + 1, '\0');
      env_->GetStringUTFRegion(text, 0, env_->GetStringLength(text), why.data());
      why.pop_back();
    }
    throw Failure("Java cannot load the jars of sfrc: " + why +
                  ". They need Java 17 or later; if you have it, reinstall sfrc.");
  }

  jclass find(const char *name) { return checked(env_->FindClass(name)); }

  template <class... Arguments>
  jobject construct(const char *name, const char *signature, Arguments... arguments) {
    jclass type = find(name);
    jmethodID constructor = checked(env_->GetMethodID(type, "<init>", signature));
    return checked(env_->NewObject(type, constructor, arguments...));
  }

  template <class... Arguments>
  jobject invoke(jobject object, const char *name, const char *signature, Arguments... arguments) {
    jmethodID method = checked(env_->GetMethodID(env_->GetObjectClass(object), name, signature));
    return checked(env_->CallObjectMethod(object, method, arguments...));
  }

  // In someone else's JVM, our jars get a loader that sees none of that program's libraries.
  jclass load_apart(const char *name) {
    std::vector<fs::path> jars = find_jars();
    jobjectArray urls = checked(env_->NewObjectArray(jars.size(), find("java/net/URL"), nullptr));
    for (std::size_t i = 0; i < jars.size(); i++) {
      jobject file =
          construct("java/io/File", "(Ljava/lang/String;)V", env_->NewStringUTF(jars[i].c_str()));
      jobject uri = invoke(file, "toURI", "()Ljava/net/URI;");
      env_->SetObjectArrayElement(urls, i, invoke(uri, "toURL", "()Ljava/net/URL;"));
    }
    jclass loaders = find("java/lang/ClassLoader");
    jmethodID platform = checked(
        env_->GetStaticMethodID(loaders, "getPlatformClassLoader", "()Ljava/lang/ClassLoader;"));
    jobject loader =
        construct("java/net/URLClassLoader", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls,
                  checked(env_->CallStaticObjectMethod(loaders, platform)));
    return static_cast<jclass>(invoke(loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;",
                                      env_->NewStringUTF(name)));
  }

  JavaVM *vm_;
  JNIEnv *env_ = nullptr;
  bool attached_;
};

void end_caller(void *ending) {
  std::unique_ptr<Caller> caller(static_cast<Caller *>(ending));
  this_caller = nullptr;
  if (forked) return;
  keep_signals_shared();
  if (caller->frame_handle >= 0) send(caller->bridge, Request::kCloseFrame, {caller->frame_handle});
  if (caller->attached_by_us) caller->bridge.vm->DetachCurrentThread();
}

}  // namespace

const Bridge &connect(const char *bundled_home) {
  if (forked) refuse_forked_child();
  keep_signals_shared();
  if (connected) return *connected;
  java_touched = true;
  std::lock_guard lock(starting);
  if (connected) return *connected;

  Jvm jvm = acquire_jvm(bundled_home);
  // It keeps the thread attached for the first request. JNA remembers a thread that it once had to
  // attach, and would detach it after every later request.
  Loader loader(jvm.vm);
  auto bridge = std::make_unique<Bridge>(loader.load(jvm.joined));
  std::vector<Item> answer;
  if (send(*bridge, Request::kDescribe, {}, &answer) != SFRC_OK) throw Failure(sfrc_message());
  bridge->catalog = answer.at(0).text;
  pthread_key_create(&at_thread_end, end_caller);
  connected = bridge.release();
  return *connected;
}

Caller &caller() {
  const Bridge &bridge = connect();
  if (!this_caller) {
    this_caller = new Caller{bridge};
    pthread_setspecific(at_thread_end, this_caller);
  }
  Caller &self = *this_caller;
  JNIEnv *env;
  self.attached_by_us |= attach(bridge.vm, &env);
  if (self.frame_handle < 0 && send(bridge, Request::kOpenFrame,
                                    {&self.frame, sizeof(Frame), &self.frame_handle}) != SFRC_OK) {
    throw Failure(sfrc_message());
  }
  return self;
}

sfrc_status ask(Request request, std::initializer_list<Word> arguments, std::vector<Item> *answer) {
  return send(caller().bridge, request, arguments, answer);
}

sfrc_status status_of(int returned) {
  if (returned == kHeapFull) {
    return fail(SFRC_FAILED,
                "Java ran out of memory: its heap is full. Allow more, as with "
                "SFRC_JAVA_OPTIONS=-Xmx4g, or use fewer different materials.");
  }
  if (returned != kUnexplained) return static_cast<sfrc_status>(returned);
  return fail(SFRC_FAILED, "Java ran out of memory or stack, or a released material was used.");
}

}  // namespace sfrc

int sfrc_abi_version(void) { return SFRC_ABI_VERSION; }

sfrc_status sfrc_start(const char *bundled) {
  return sfrc::guarded([&] {
    sfrc::connect(bundled);
    return SFRC_OK;
  });
}
