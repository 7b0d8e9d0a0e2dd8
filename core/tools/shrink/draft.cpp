#include "tools/shrink/draft.h"

#include <algorithm>

#include "compiler/syntax/lexer.h"

namespace fool::shrinking {
namespace {

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::find(choices.begin(), choices.end(), word) != choices.end();
}

bool needsSpace(std::string_view before, std::string_view after) {
  return !isOneOf(before, {"(", "[", ".", ":", "->", "!"}) &&
         !isOneOf(after, {")", "]", ".", ":", "->", ",", ";"});
}

}  // namespace

std::string_view settingsOf(const SourceText& source, Language language) {
  const Span first = lex(source.text(), grammarOf(language), 1).tokens.front().span;
  const std::string_view head = source.slice({0, first.begin});
  return head.find("fool:") == head.npos ? "" : head;
}

Draft::Draft(const SourceText& source, Language language)
    : settings_(settingsOf(source, language)) {
  int line = 0;
  int indentation = 0;
  for (const Token& token : lex(source.text(), grammarOf(language)).tokens) {
    if (token.span.empty()) continue;
    const Position position = source.position(token.span.begin);
    if (position.line != line) indentation = position.column;
    line = position.line;
    words_.push_back({source.slice(token.span), token.span, line, indentation});
  }
}

bool Draft::apply(const Cut& cut) {
  for (const Edit& edit : cut) {
    auto word = std::partition_point(words_.begin(), words_.end(), [&](const Word& candidate) {
      return candidate.span.begin < edit.span.begin;
    });
    if (word == words_.end() || word->span.end > edit.span.end) continue;
    if (word->edited && &edit == &cut.front()) return false;
    std::string_view text = word->edited ? "" : edit.replacement;
    for (; word != words_.end() && word->span.end <= edit.span.end; ++word, text = "") {
      word->text = text;
      word->edited = true;
    }
  }
  return true;
}

std::vector<Draft::Word> Draft::remainingWords() const {
  std::vector<Word> kept;
  int emptiedLet = 0;  // its indentation, which the lines of its body take over
  for (Word word : words_) {
    if (word.indentation <= emptiedLet) emptiedLet = 0;
    if (emptiedLet > 0) word.indentation = std::max(word.indentation - 2, emptiedLet);
    const std::string_view before = kept.empty() ? ";" : kept.back().text;
    if (word.text.empty() || (word.text == "," && isOneOf(before, {"(", ","})) ||
        (word.text == ";" && isOneOf(before, {";", "{", "let"}))) {
      continue;
    }
    const bool emptyLet = before == "let" && word.text == "in";
    if (emptyLet || (before == "," && isOneOf(word.text, {")", ";"}))) kept.pop_back();
    if (emptyLet) {
      emptiedLet = word.indentation;
    } else {
      kept.push_back(word);
    }
  }
  return kept;
}

std::string Draft::text() const {
  std::string text(settings_);
  std::vector<int> open;  // the original indentation of each level
  const Word* before = nullptr;
  const std::vector<Word> words = remainingWords();
  for (const Word& word : words) {
    const bool closesAtOnce = before && before->text == "{" && word.text == "}";
    const bool trails = closesAtOnce || isOneOf(word.text, {";", ",", ")"});
    if (!before || (word.line != before->line && !trails)) {
      while (!open.empty() && open.back() >= word.indentation) open.pop_back();
      if (before) text += '\n';
      text.append(2 * open.size(), ' ');
      open.push_back(word.indentation);
    } else if (before->span.end != word.span.begin && !closesAtOnce &&
               needsSpace(before->text, word.text)) {
      text += ' ';
    }
    text += word.text;
    before = &word;
  }
  return text + '\n';
}

std::vector<Cut> Draft::parenthesisCuts() const {
  std::vector<Cut> cuts;
  std::vector<Span> open;
  for (const Word& word : words_) {
    if (word.text == "(") open.push_back(word.span);
    if (word.text != ")" || open.empty()) continue;
    cuts.push_back({{open.back()}, {word.span}});
    open.pop_back();
  }
  return cuts;
}

}  // namespace fool::shrinking
