#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fool::cli::checkup {

// A Java source or an ANTLR grammar, split into just enough words to find things in it.
struct JavaFile {
  struct Word {
    std::string text;  // a name with its dots, a number, a literal with its quotes, or one sign
    size_t offset = 0;
  };

  explicit JavaFile(std::string filePath);

  // The index of the first word from which `pattern` fits. A `*` at either end of one of its words
  // stands for any text.
  std::optional<size_t> find(std::initializer_list<std::string_view> pattern,
                             size_t from = 0) const;
  bool mentions(std::string_view word) const { return find({word}).has_value(); }
  int lineOf(size_t word) const;
  std::string qualifiedName() const { return package.empty() ? name : package + "." + name; }

  std::string path;
  std::string name;  // without the extension
  std::string text;  // as UTF-8
  std::vector<Word> words;
  std::string package;
  std::vector<std::string> imports;  // "compiler.lib.*" is kept as "compiler.lib."
  bool isGenerated = false;          // by ANTLR
};

}  // namespace fool::cli::checkup
