#pragma once

#include <csignal>

namespace fool::cli {

// While one exists, Ctrl-C only sets a flag, so that a student's compiler can be ended and the
// scratch folder removed. The signal takes effect when it is destroyed.
class Interruption {
 public:
  Interruption() {
    for (const int signal : signals) std::signal(signal, [](int caught) { pending = caught; });
  }
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption() {
    for (const int signal : signals) std::signal(signal, SIG_DFL);
    if (requested()) std::raise(pending);
  }

  static bool requested() { return pending != 0; }

 private:
  static constexpr int signals[] = {SIGINT, SIGTERM};
  static inline volatile std::sig_atomic_t pending = 0;
};

}  // namespace fool::cli
