#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fool::cli {

// What follows --compiler: a program and its arguments, with `{}` for the file to compile.
class CompilerCommand {
 public:
  // Throws UsageError if the text is malformed, or names a script that cannot start.
  // A program with a relative path is looked for in `folder`, and then in the current one.
  CompilerCommand(std::string_view text, const std::string& folder);

  std::vector<std::string> wordsFor(const std::string& file) const;

 private:
  std::vector<std::string> words_;
};

}  // namespace fool::cli
