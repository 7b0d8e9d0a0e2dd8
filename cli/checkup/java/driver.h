#pragma once

#include <map>
#include <optional>
#include <string>

#include "checkup/java/installed.h"
#include "checkup/java/workshop.h"
#include "host/host.h"

namespace fool::cli::checkup {

// A request or a reply; see embedded/Message.java. A field that was not sent is empty.
using Message = std::map<std::string, std::string>;

// Our Java program, in a JVM that stays up from one request to the next.
class Driver {
 public:
  Driver(const Jdk& jdk, const Workshop& workshop);

  bool isRunning() const { return process_.has_value(); }
  // Starts the JVM if it is not running. If that ends or takes too long, the reply has "died".
  Message ask(const Message& request, int seconds);
  void stop() { process_.reset(); }

 private:
  std::vector<std::string> command_;
  std::string folder_;
  std::optional<host::Process> process_;
};

}  // namespace fool::cli::checkup
