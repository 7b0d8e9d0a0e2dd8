#include "compiler/syntax/lexer.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/wording.h"

namespace fool {
namespace {

using T = TokenKind;

bool isWordCharacter(char c) {
  return isLetter(c) || isDigit(c) || c == '_';
}

// Accented Latin, Greek and Cyrillic: no name may hold these, but people try.
bool isForeignLetter(char32_t code) {
  return code >= 0xC0 && code <= 0x52F && plainForm(code).empty();
}

class Lexer {
 public:
  Lexer(std::string_view text, const Grammar& grammar) : text_(text), grammar_(grammar) {
    for (const TokenKind keyword : grammar.keywords.members())
      words_[spelling(keyword)] = {keyword};
    for (std::string_view rest = grammar.reservedWords; !rest.empty();) {
      const std::string_view word = rest.substr(0, rest.find(' '));
      words_.emplace(word, Word{T::Reserved});
      rest.remove_prefix(word.size() + 1);
    }
    words_["main"] = {T::Identifier, out_.spellings.add("main")};  // mainName
  }

  Lexed run(size_t limit) {
    constexpr size_t usualBytesPerToken = 2;
    const size_t reserved = std::min(text_.size() / usualBytesPerToken, limit) + 1;
    out_.tokens.reserve(reserved);
    for (skipTrivia(); offset_ < text_.size() && out_.tokens.size() < limit; skipTrivia()) {
      begin_ = offset_;
      name_ = {};
      const TokenKind kind = token();
      out_.tokens.push_back({kind, name_, span()});
    }
    // An error at the end belongs after the last token, not below the comments that follow it.
    const uint32_t end = out_.tokens.empty() ? 0 : out_.tokens.back().span.end;
    out_.tokens.push_back({T::End, {}, {end, end}});
    if (out_.tokens.size() > reserved) out_.tokens.shrink_to_fit();
    return std::move(out_);
  }

 private:
  // A keyword, or a name that the text has had. Equal names get one id.
  struct Word {
    TokenKind kind = T::Identifier;
    NameId name;
  };

  char peek(uint32_t ahead = 0) const {
    return offset_ + ahead < text_.size() ? text_[offset_ + ahead] : '\0';
  }
  bool accept(char c) {
    if (peek() != c) return false;
    ++offset_;
    return true;
  }
  Span span() const { return {begin_, offset_}; }
  uint32_t lineEnd() const {
    return static_cast<uint32_t>(std::min(text_.find('\n', offset_), text_.size()));
  }
  void report(Problem problem) {
    if (!isFull(out_.problems)) out_.problems.push_back(std::move(problem));
  }

  void skipTrivia() {
    for (;;) {
      begin_ = offset_ = skipBlanks(text_, offset_);
      if (peek() == '/' && peek(1) == '/') {
        lineComment("//", grammar_.lineComments);
      } else if (peek() == '#' && !isLetter(peek(1)) && mayStartRemark()) {
        lineComment("#", false);
      } else if (peek() == '/' && peek(1) == '*') {
        blockComment();
      } else {
        return;
      }
    }
  }

  // A remark has a line of its own, or follows a statement and says something.
  bool mayStartRemark() const {
    if (out_.tokens.empty()) return true;
    const Token& last = out_.tokens.back();
    return text_.substr(last.span.end, offset_ - last.span.end).find('\n') != std::string::npos ||
           (TokenSet{T::Semicolon, T::LeftBrace, T::RightBrace}.has(last.kind) && peek(1) == ' ');
  }

  void lineComment(std::string_view mark, bool isAllowed) {
    offset_ = lineEnd();
    if (isAllowed) return;
    const auto start = static_cast<uint32_t>(begin_ + mark.size());
    report({Code::ForeignSyntax,
            {begin_, start},
            concat(grammar_.name, " has no `", mark, "` comments"),
            concat("write `/*", brief(text_, {start, offset_}, " ..."), " */`")});
  }

  void blockComment() {
    Span inner;
    offset_ += 2;
    for (int depth = 1; offset_ < text_.size();) {
      if (peek() == '*' && peek(1) == '/') {
        offset_ += 2;
        if (--depth == 0) return;
      } else if (peek() == '/' && peek(1) == '*' && grammar_.nestedComments) {
        if (depth++ == 1) inner = {offset_, offset_ + 2};
        offset_ += 2;
      } else {
        ++offset_;
      }
    }
    Problem problem{Code::UnterminatedComment,
                    {begin_, begin_ + 2},
                    "this comment never ends",
                    "close it with `*/`"};
    if (!inner.empty()) problem.notes = {{inner, "comments nest, so this needs a `*/` of its own"}};
    report(std::move(problem));
  }

  TokenKind token() {
    const char first = peek();
    if (isDigit(first)) return number();
    if (isWordCharacter(first) || atForeignLetter()) return word();
    ++offset_;
    switch (first) {
      case '(': return T::LeftParen;
      case ')': return T::RightParen;
      case '{': return T::LeftBrace;
      case '}': return T::RightBrace;
      case '[': return T::LeftBracket;
      case ']': return T::RightBracket;
      case ',': return T::Comma;
      case ':': return T::Colon;
      case '.': return T::Dot;
      case ';': return T::Semicolon;
      case '+': return T::Plus;
      case '*': return T::Star;
      case '/': return T::Slash;
      case '%': return T::Percent;
      case '-': return afterMinusSign();
      case '!': return accept('=') ? T::NotEqual : T::Bang;
      case '<': return accept('=') ? T::LessEqual : T::Less;
      case '>': return accept('=') ? T::GreaterEqual : T::Greater;
      case '&': return accept('&') ? T::And : T::Stray;
      case '|': return accept('|') ? T::Or : T::Stray;
      case '=': return afterEqualsSign();
      case '"':
      case '\'': return quotation(first);
      default: return otherCharacter();
    }
  }

  TokenKind afterMinusSign() {
    if (grammar_.javaTokens && accept('-')) return T::Stray;  // `--x` must not pass for `-(-x)`
    return accept('>') ? T::Arrow : T::Minus;
  }

  TokenKind afterEqualsSign() {
    if (accept('=')) return T::Equal;
    if (grammar_.reversedComparisons && accept('<')) return T::LessEqual;
    if (grammar_.reversedComparisons && accept('>')) return T::GreaterEqual;
    return T::Assign;
  }

  TokenKind number() {
    while (isDigit(peek())) ++offset_;
    const bool fraction = peek() == '.' && isDigit(peek(1));
    const bool hexadecimal = offset_ == begin_ + 1 && text_[begin_] == '0' && peek() == 'x';
    const bool suffix = grammar_.javaTokens && isWordCharacter(peek());
    if (!fraction && !hexadecimal && !suffix) return T::Number;
    for (++offset_; isWordCharacter(peek());) ++offset_;
    report({Code::BadNumber, span(),
            concat("`", brief(text_, span(), "this"), "` is not a decimal integer"),
            "the only numbers are whole ones, written in the digits 0 to 9"});
    return T::Identifier;
  }

  bool atForeignLetter() const {
    return static_cast<unsigned char>(peek()) >= 0x80 &&
           isForeignLetter(characterAt(text_, offset_).code);
  }

  TokenKind word() {
    for (;; offset_ += characterAt(text_, offset_).size) {
      while (isWordCharacter(peek())) ++offset_;
      if (!atForeignLetter()) break;
    }
    const std::string_view written = text_.substr(begin_, offset_ - begin_);
    const auto [entry, isNew] = words_.try_emplace(written);
    Word& word = entry->second;
    if (isNew) {
      word.name = out_.spellings.add(written);
      checkNewName(written);
    }
    name_ = word.name;
    return word.kind;
  }

  void checkNewName(std::string_view name) {
    for (uint32_t i = 0; i < name.size(); ++i) {
      if (name[i] == '_' && !grammar_.underscores) {
        return report({Code::ForeignSyntax, span(),
                       concat("a name in ", grammar_.name, " cannot hold `_`"),
                       "use letters and digits: `maxValue` for `max_value`"});
      }
      if (!isWordCharacter(name[i])) return report(strayCharacter(text_, begin_ + i));
    }
  }

  TokenKind quotation(char mark) {
    uint32_t length = 0;
    while (peek(length) != mark && peek(length) != '\n' && peek(length) != '\0') {
      length += peek(length) == '\\' && peek(length + 1) != '\n' ? 2 : 1;
    }
    if (peek(length) != mark) return T::Stray;
    offset_ += length + 1;
    report({Code::ForeignSyntax, span(),
            grammar_.javaTokens ? concat("strings and characters are", outsideSubset)
                                : concat(grammar_.name, " has no strings or characters"),
            "values are integers, truth values and objects; print a number instead"});
    return T::Identifier;
  }

  TokenKind otherCharacter() {
    const Character character = characterAt(text_, begin_);
    offset_ = begin_ + character.size;
    const std::string plain = plainForm(character.code);
    if (plain.empty() || isFull(out_.problems)) return T::Stray;
    for (const TokenKind kind : (operatorTokens | punctuationTokens).members()) {
      if (spelling(kind) != plain) continue;
      report(strayCharacter(text_, begin_));
      return kind;
    }
    return T::Stray;
  }

  std::string_view text_;
  const Grammar& grammar_;
  Lexed out_;
  std::unordered_map<std::string_view, Word> words_;
  uint32_t offset_ = 0;
  uint32_t begin_ = 0;  // of the token or comment being read
  NameId name_;         // of that token
};

}  // namespace

Lexed lex(std::string_view text, const Grammar& grammar, size_t limit) {
  return Lexer(text, grammar).run(limit);
}

}  // namespace fool
