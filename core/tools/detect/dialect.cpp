#include "tools/detect/dialect.h"

#include <algorithm>

#include "fool/fool.h"

namespace fool {

std::vector<std::string_view> languageIds() {
  std::vector<std::string_view> ids;
  for (const Dialect& dialect : dialects) ids.push_back(dialect.id);
  return ids;
}

const Dialect* findDialect(std::string_view id) {
  for (const Dialect& dialect : dialects) {
    if (dialect.id == id) return &dialect;
  }
  return nullptr;
}

const Dialect& dialectOf(Flavour flavour) {
  return *std::find_if(std::begin(dialects), std::end(dialects), [&](const Dialect& dialect) {
    return !dialect.language && dialect.flavour == flavour;
  });
}

}  // namespace fool
