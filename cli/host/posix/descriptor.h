#pragma once

#include <string>
#include <string_view>

#include "exit_status.h"

namespace fool::cli::host {

// Closes its file when it goes out of scope.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  int number() const { return number_; }
  bool isOpen() const { return number_ >= 0; }
  bool close();

 private:
  int number_;
};

// `what`, with the reason that errno holds.
UsageError systemFailure(const std::string& what);

// Appends what can be read now, waiting for something. False at the end of the file.
bool readSome(int descriptor, std::string& bytes, const std::string& name);
bool writeAll(int descriptor, std::string_view bytes);

}  // namespace fool::cli::host
