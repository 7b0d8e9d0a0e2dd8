#pragma once

#include <cstddef>
#include <vector>

#include "compiler/syntax/token.h"

namespace fool {

// The part of a file that recovery works on, which the parser can read as a program of its own.
// Items that have been read without fault are folded into Skipped tokens, and the rest of the file
// is taken in piece by piece, so that an attempt costs the same in a file of any size.
class TokenWindow {
 public:
  explicit TokenWindow(const Tokens& file);

  Tokens& tokens() { return tokens_; }
  bool reachesEnd() const { return taken_ == file_.size() - 1; }
  void extend();
  // Folds those of a reading's items that end before `limit`.
  void fold(const std::vector<TokenRange>& items, size_t limit);
  // The whole file, with the changes made to tokens().
  Tokens unfolded() const;

 private:
  const Tokens& file_;
  size_t taken_ = 0;
  Tokens tokens_;
  Table<NameId, Tokens> folds_;  // a Skipped token has no name, so a fold's index goes there
};

}  // namespace fool
