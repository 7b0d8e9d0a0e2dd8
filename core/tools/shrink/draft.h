#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/span.h"
#include "compiler/source/text.h"
#include "compiler/syntax/language.h"

namespace fool::shrinking {

struct Edit {
  Span span;
  std::string_view replacement;
};

// Edits that make sense only together, such as removing a parameter and its arguments.
using Cut = std::vector<Edit>;

// The comments before the first token, if they hold settings. Every smaller program keeps them.
std::string_view settingsOf(const SourceText& source, Language language);

// A program's tokens with some cuts made. Spans always refer to the original text.
class Draft {
 public:
  Draft(const SourceText& source, Language language);

  // False if earlier cuts have taken away the place where this one starts.
  bool apply(const Cut& cut);
  // Without comments, blank lines, and the punctuation that the cuts have left stranded.
  std::string text() const;
  // Each removes a pair of them.
  std::vector<Cut> parenthesisCuts() const;

 private:
  struct Word {
    std::string_view text;  // empty once it is removed
    Span span;
    int line = 0;
    int indentation = 0;  // of its line
    bool edited = false;
  };

  std::vector<Word> remainingWords() const;

  std::string_view settings_;
  std::vector<Word> words_;
};

}  // namespace fool::shrinking
