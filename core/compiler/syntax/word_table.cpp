#include "compiler/syntax/word_table.h"

namespace fool {
namespace {

constexpr size_t initialSlots = 256;

// FNV-1a, with the high bits folded into the low ones that choose the slot.
uint32_t hashOf(std::string_view text) {
  uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return hash ^ hash >> 16;
}

}  // namespace

WordTable::WordTable(const Grammar& grammar, Table<NameId, std::string_view>& names)
    : names_(names), slots_(initialSlots) {
  for (const TokenKind keyword : grammar.keywords.members()) {
    const uint32_t hash = hashOf(spelling(keyword));
    slotFor(spelling(keyword), hash) = {hash, keyword};
  }
  enter("main", TokenKind::Identifier);  // the first name: mainName
  for (std::string_view rest = grammar.reservedWords; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    enter(word, TokenKind::Reserved);
    rest.remove_prefix(word.size() + 1);
  }
}

WordTable::Word WordTable::enter(std::string_view text, TokenKind kindIfNew) {
  if (static_cast<size_t>(names_.size()) > slots_.size() / 2) grow();
  const uint32_t hash = hashOf(text);
  Word& word = slotFor(text, hash);
  if (word.kind == TokenKind::End) word = {hash, kindIfNew, names_.add(text)};
  return word;
}

WordTable::Word& WordTable::slotFor(std::string_view text, uint32_t hash) {
  for (size_t index = hash;; ++index) {
    Word& word = slots_[index & (slots_.size() - 1)];
    if (word.kind == TokenKind::End || (word.hash == hash && textOf(word) == text)) return word;
  }
}

std::string_view WordTable::textOf(const Word& word) const {
  return word.name ? names_[word.name] : spelling(word.kind);
}

void WordTable::grow() {
  std::vector<Word> words(slots_.size() * 2);
  words.swap(slots_);
  for (const Word& word : words) {
    if (word.kind != TokenKind::End) slotFor(textOf(word), word.hash) = word;
  }
}

}  // namespace fool
