#include "codegen/label_names.h"

#include "source/characters.h"
#include "source/concat.h"
#include "svm/opcode.h"

namespace fool {

LabelNames::LabelNames(bool underscores) : underscores_(underscores) {
  for (const OpInfo& op : opTable) {
    claims_.emplace(op.mnemonic, 1);
    claims_.emplace(op.alias, 1);
  }
}

std::string LabelNames::claim(std::string_view wish) {
  std::string name = spell(wish);
  int32_t& claims = claims_[name];
  if (++claims == 1) return name;
  while (true) {
    std::string numbered = concat(name, underscores_ ? "_" : "", claims);
    if (claims_.emplace(numbered, 1).second) return numbered;
    ++claims;
  }
}

std::string LabelNames::spell(std::string_view wish) const {
  std::string name;
  name.reserve(wish.size());
  bool startsWord = false;
  for (const char c : wish) {
    const bool fits = isLetter(c) || isDigit(c) || (c == '_' && underscores_);
    if (fits) name += startsWord && c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
    startsWord = !fits;
  }
  if (name.empty() || !isLetter(name.front())) name.insert(0, "L");
  return name;
}

}  // namespace fool
