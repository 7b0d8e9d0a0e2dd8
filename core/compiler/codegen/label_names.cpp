#include "compiler/codegen/label_names.h"

#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "machine/opcode.h"

namespace fool::codegen {

LabelNames::LabelNames(bool underscores) : underscores_(underscores) {
  for (const OpInfo& op : opTable) {
    count(op.mnemonic);
    count(op.alias);
  }
}

std::string LabelNames::claim(std::string name) {
  respell(name);
  for (int32_t number = count(name); number > 1; number = count(name)) {
    std::string numbered = concat(name, underscores_ ? "_" : "", number);
    if (count(numbered) == 1) return numbered;
  }
  return name;
}

int32_t LabelNames::count(std::string_view name) {
  uint64_t hash = 0xCBF29CE484222325;  // FNV-1a: std::hash has only 32 bits in WebAssembly
  for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  return ++wishes_[hash];
}

void LabelNames::respell(std::string& name) const {
  size_t size = 0;
  bool startsWord = false;
  for (const char c : name) {
    const bool fits = isLetter(c) || isDigit(c) || (c == '_' && underscores_);
    if (fits) name[size++] = startsWord && c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
    startsWord = !fits;
  }
  name.resize(size);
  if (name.empty() || !isLetter(name.front())) name.insert(0, "L");
}

}  // namespace fool::codegen
