#pragma once

#include <cstdint>

#include "compiler/syntax/language.h"

namespace fool {

// For the rows of a table that each hold in several languages.
using LanguageSet = uint8_t;

constexpr LanguageSet only(Language language) {
  return static_cast<LanguageSet>(1U << static_cast<int>(language));
}

constexpr bool contains(LanguageSet set, Language language) {
  return (set & only(language)) != 0;
}

namespace in {
inline constexpr LanguageSet fool17 = only(Language::Fool17);
inline constexpr LanguageSet fool18 = only(Language::Fool18);
inline constexpr LanguageSet lcmc = only(Language::Lcmc);
inline constexpr LanguageSet miniJava = only(Language::MiniJava);
inline constexpr LanguageSet appel = only(Language::Appel);
inline constexpr LanguageSet anyFool = fool17 | fool18 | lcmc;
inline constexpr LanguageSet anyJava = miniJava | appel;
inline constexpr LanguageSet allButAppel = anyFool | miniJava;
inline constexpr LanguageSet any = anyFool | anyJava;
}  // namespace in

}  // namespace fool
