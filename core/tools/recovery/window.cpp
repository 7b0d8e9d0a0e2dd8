#include "tools/recovery/window.h"

#include <algorithm>
#include <utility>

namespace fool {

TokenWindow::TokenWindow(const Tokens& file) : file_(file), tokens_{file.back()} {
  extend();
}

void TokenWindow::extend() {
  // Doubling keeps the total linear where there is nothing to fold, as in one long expression.
  constexpr size_t leastTokens = 4096;
  const size_t count = std::min(std::max(leastTokens, tokens_.size()), file_.size() - 1 - taken_);
  tokens_.insert(tokens_.end() - 1, &file_[taken_], &file_[taken_ + count]);
  taken_ += count;
}

void TokenWindow::fold(const std::vector<TokenRange>& items, size_t limit) {
  // Going backwards meets each item before those inside it. Neighbours share a fold.
  std::vector<TokenRange> runs;
  for (size_t i = items.size(); i-- > 0;) {
    if (items[i].end > limit) continue;
    if (runs.empty() || items[i].end < limit) runs.push_back(items[i]);
    limit = runs.back().begin = items[i].begin;
  }

  Tokens folded;
  const Token* next = tokens_.data();
  for (size_t i = runs.size(); i-- > 0;) {
    const Token* begin = &tokens_[runs[i].begin];
    const Token* end = &tokens_[runs[i].end];
    folded.insert(folded.end(), next, begin);
    folded.push_back(
        {TokenKind::Skipped, folds_.add({begin, end}), cover(begin->span, (end - 1)->span)});
    next = end;
  }
  folded.insert(folded.end(), next, &std::as_const(tokens_).back() + 1);
  tokens_ = std::move(folded);
}

Tokens TokenWindow::unfolded() const {
  Tokens all;
  all.reserve(file_.size());
  Tokens pending(tokens_.rbegin(), tokens_.rend());
  while (!pending.empty()) {
    const Token token = pending.back();
    pending.pop_back();
    if (token.kind == TokenKind::Skipped && token.name) {
      pending.insert(pending.end(), folds_[token.name].rbegin(), folds_[token.name].rend());
    } else {
      all.push_back(token);
    }
  }
  return all;
}

}  // namespace fool
