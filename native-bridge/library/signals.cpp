#include "signals.hpp"

#include <dlfcn.h>
#include <signal.h>
#include <ucontext.h>

#include <atomic>
#include <initializer_list>

namespace sfrc {
namespace {

// HotSpot's documented entry for applications that install their own handlers.
using JavaHandler = int(int signal, siginfo_t *info, void *context, int abort_if_unrecognized);

std::atomic<JavaHandler *> java_handler{nullptr};
struct sigaction hosts_action[NSIG];
std::atomic<bool> in_hosts_handler{false};
std::atomic<greg_t> last_fault{0};

void pass_to_host(int signal, siginfo_t *info, void *context) {
  const struct sigaction &action = hosts_action[signal];
  bool was_sent = info->si_code <= 0;
  if (was_sent && action.sa_handler == SIG_IGN) return;

  // The host's handler may pass the signal back to us, or cure nothing so that it comes again.
  greg_t instruction = static_cast<ucontext_t *>(context)->uc_mcontext.gregs[REG_RIP];
  greg_t fault = instruction ^ reinterpret_cast<greg_t>(info->si_addr);
  bool again = in_hosts_handler || (!was_sent && last_fault.exchange(fault) == fault);
  if (again || action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
    ::signal(signal, SIG_DFL);
    raise(signal);
    return;
  }
  in_hosts_handler = true;
  if (action.sa_flags & SA_SIGINFO) {
    action.sa_sigaction(signal, info, context);
  } else {
    action.sa_handler(signal);
  }
  in_hosts_handler = false;
}

void on_fault(int signal, siginfo_t *info, void *context) {
  if (!java_handler.load()(signal, info, context, 0)) pass_to_host(signal, info, context);
}

bool is_in_front(int signal) {
  struct sigaction now;
  sigaction(signal, nullptr, &now);
  return now.sa_sigaction == on_fault;
}

}  // namespace

void share_signals_with(void *jvm_library) {
  java_handler = reinterpret_cast<JavaHandler *>(dlsym(jvm_library, "JVM_handle_linux_signal"));
  keep_signals_shared();
}

void keep_signals_shared() {
  if (!java_handler || is_in_front(SIGSEGV)) return;
  struct sigaction ours = {};
  ours.sa_sigaction = on_fault;
  ours.sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER;
  for (int signal : {SIGBUS, SIGFPE, SIGILL, SIGSEGV}) {
    struct sigaction replaced;
    sigaction(signal, &ours, &replaced);
    if (replaced.sa_sigaction != on_fault) hosts_action[signal] = replaced;
  }
}

}  // namespace sfrc
