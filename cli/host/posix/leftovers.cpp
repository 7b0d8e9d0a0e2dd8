#include "host/posix/leftovers.h"

#include <sys/wait.h>

#include <cerrno>
#include <csignal>
#include <thread>

#include "host/host.h"

namespace fool::cli::host {
namespace {

// One that is ignored stays so, as `nohup` wants.
sigset_t endingSignals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&signals, signal);
  }
  return signals;
}

void clearAwayAfter(sigset_t signals, Leftovers* leftovers) {
  int signal = 0;
  while (sigwait(&signals, &signal) != 0) continue;
  const std::lock_guard forGood(leftovers->lock);
  for (const pid_t child : leftovers->children) endChild(child);
  for (const std::string& folder : leftovers->folders) removeAll(folder);
  pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  std::raise(signal);
}

}  // namespace

Leftovers& Leftovers::instance() {
  static auto* const leftovers = new Leftovers;  // never destroyed: the thread outlives main
  return *leftovers;
}

void Leftovers::watchSignals() {
  static std::once_flag once;
  std::call_once(once, [this] {
    const sigset_t signals = endingSignals();
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    std::thread(clearAwayAfter, signals, this).detach();
  });
}

void endChild(pid_t child) {
  kill(-child, SIGKILL);
  kill(child, SIGKILL);  // in case it has left its group
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) continue;
}

}  // namespace fool::cli::host
