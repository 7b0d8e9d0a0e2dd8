#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#include "host/host.h"
#include "host/posix/descriptor.h"
#include "host/posix/leftovers.h"

extern char** environ;

namespace fool::cli::host {

struct Pipe {
  static std::array<int, 2> open() {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw systemFailure("cannot make a pipe");
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    return ends;
  }

  explicit Pipe(std::array<int, 2> ends = open()) : reading(ends[0]), writing(ends[1]) {}

  Descriptor reading;
  Descriptor writing;
};

struct Process::Child {
  // It leads a process group of its own, so that one signal reaches all it starts.
  void start(const std::vector<std::string>& words, const std::string& folder) {
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, input.reading.number(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output.writing.number(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, errors.writing.number(), STDERR_FILENO);
    if (!folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t signals;
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    posix_spawnattr_setflags(
        &attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

    const int failure =
        posix_spawnp(&id, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    errno = failure;
    if (failure != 0) throw systemFailure("cannot run " + words[0]);
    input.reading.close();
    output.writing.close();
    errors.writing.close();
    fcntl(input.writing.number(), F_SETFL, O_NONBLOCK);
  }

  void sendWhatFits() {
    while (!unsent.empty()) {
      const ssize_t count = ::write(input.writing.number(), unsent.data(), unsent.size());
      if (count < 0 && errno == EAGAIN) return;
      unsent.erase(0, count < 0 ? unsent.size() : count);
    }
    if (inputIsWhole) input.writing.close();
  }

  // Reads what comes within `milliseconds`. False if nothing does.
  bool collect(std::string& printed, std::string& complaints, int milliseconds) {
    sendWhatFits();
    pollfd waits[] = {{output.reading.number(), POLLIN, 0},
                      {errors.reading.number(), POLLIN, 0},
                      {unsent.empty() ? -1 : input.writing.number(), POLLOUT, 0}};
    if (poll(waits, 3, milliseconds) <= 0) return false;
    const auto take = [](const pollfd& wait, Descriptor& from, std::string& into) {
      if (wait.revents == 0) return false;
      if (!readSome(wait.fd, into, "a program's output")) from.close();
      return from.isOpen();
    };
    const bool tookOutput = take(waits[0], output.reading, printed);
    return take(waits[1], errors.reading, complaints) || tookOutput;
  }

  // It is not reaped yet, so that its number still stands for its group and for no other.
  std::optional<int> status() const {
    const std::lock_guard uninterrupted(Leftovers::instance().lock);
    siginfo_t end{};
    if (waitid(P_PID, id, &end, WEXITED | WNOHANG | WNOWAIT) != 0 || end.si_pid == 0) return {};
    kill(-id, SIGKILL);
    return end.si_code == CLD_EXITED ? end.si_status : 128 + end.si_status;
  }

  pid_t id = 0;
  Pipe input;
  Pipe output;
  Pipe errors;
  std::string unsent;
  bool inputIsWhole = false;
};

Process::Process(const std::vector<std::string>& words, const std::string& folder)
    : child_(std::make_unique<Child>()) {
  Leftovers& leftovers = Leftovers::instance();
  leftovers.watchSignals();
  const std::lock_guard uninterrupted(leftovers.lock);
  child_->start(words, folder);
  leftovers.children.insert(child_->id);
}

Process::~Process() {
  Leftovers& leftovers = Leftovers::instance();
  const std::lock_guard uninterrupted(leftovers.lock);
  endChild(child_->id);
  leftovers.children.erase(child_->id);
}

void Process::write(std::string_view bytes) {
  child_->unsent += bytes;
  child_->sendWhatFits();
}

void Process::closeInput() {
  child_->inputIsWhole = true;
  child_->sendWhatFits();
}

void Process::read(std::string& output, std::string& errors, int milliseconds) {
  const double deadline = now() + milliseconds / 1000.0;
  while (!exitStatus_) {
    const std::optional<int> status = child_->status();
    // Its pipes closing is the sign that it is about to end, unless something it started has them.
    const bool mayPrint = child_->output.reading.isOpen() || child_->errors.reading.isOpen();
    const int left = std::max(static_cast<int>((deadline - now()) * 1000), 0);
    if (child_->collect(output, errors, status ? 0 : std::min(left, mayPrint ? 20 : 1))) return;
    exitStatus_ = status;
    if (left == 0) return;
  }
}

}  // namespace fool::cli::host
