#include "suite/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>

#include "files.h"
#include "fool/fool.h"
#include "suite/interruption.h"
#include "text.h"

extern char** environ;

namespace fool::cli {
namespace {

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

// The child leads a process group of its own, so that one signal reaches all it starts.
pid_t spawn(const std::vector<std::string>& words, const Pipe& output, const Pipe& errors) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.writing.number(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writing.number(), STDERR_FILENO);
  sigset_t everySignal;
  sigfillset(&everySignal);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &everySignal);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);

  pid_t child = 0;
  const int failure =
      posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  posix_spawnattr_destroy(&attributes);
  errno = failure;
  if (failure != 0) throw systemFailure("cannot run " + words[0]);
  return child;
}

// Reads what has come within `milliseconds`. False if nothing has.
bool collect(Pipe& output, Pipe& errors, Finished& finished, int milliseconds) {
  pollfd waits[] = {{output.reading.number(), POLLIN, 0}, {errors.reading.number(), POLLIN, 0}};
  if (poll(waits, 2, milliseconds) <= 0) return false;
  const auto take = [](const pollfd& wait, Pipe& from, std::string& into) {
    if (wait.revents == 0) return;
    if (!readSome(wait.fd, into, "the compiler's output")) from.reading.close();
    if (into.size() > maxSourceBytes) into.resize(maxSourceBytes + 1);
  };
  take(waits[0], output, finished.output);
  take(waits[1], errors, finished.errors);
  return true;
}

}  // namespace

std::vector<std::string> splitCommand(std::string_view command) {
  std::vector<std::string> words;
  bool inWord = false;
  char quote = 0;
  for (size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == 0 && blanks.find(c) != std::string_view::npos) {
      inWord = false;
      continue;
    }
    if (!inWord) words.emplace_back();
    inWord = true;
    if (quote == 0 && (c == '\'' || c == '"')) {
      quote = c;
    } else if (quote != 0 && c == quote) {
      quote = 0;
    } else {
      const bool escapes = c == '\\' && quote != '\'' && i + 1 < command.size();
      words.back() += escapes ? command[++i] : c;
    }
  }
  if (quote != 0) throw UsageError("--compiler has a quote that is never closed");
  return words;
}

Finished runProcess(const std::vector<std::string>& words, int seconds) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::seconds(seconds);
  Pipe output;
  Pipe errors;
  const pid_t child = spawn(words, output, errors);
  output.writing.close();
  errors.writing.close();

  Finished finished;
  int status = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    finished.timedOut = Clock::now() > deadline;
    if (finished.timedOut || Interruption::requested()) kill(-child, SIGKILL);
    collect(output, errors, finished, 1);
  }
  kill(-child, SIGKILL);
  while (collect(output, errors, finished, 0) && Clock::now() < deadline) continue;
  finished.succeeded = WIFEXITED(status) && WEXITSTATUS(status) == 0;
  if (Interruption::requested()) throw UsageError("interrupted");
  return finished;
}

}  // namespace fool::cli
