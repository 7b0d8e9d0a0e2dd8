#pragma once

#include <optional>
#include <string_view>

#include "svm/image.h"
#include "syntax/language.h"

namespace fool {

// What a language id stands for: a source language, or else a flavour of assembly.
struct Dialect {
  std::string_view id;
  std::optional<Language> language;
  Flavour flavour = Flavour::Svm;
  std::string_view extensions[2];
};

// In the order that detection tries them.
inline constexpr Dialect dialects[] = {
    {"lcmc", Language::Lcmc},
    {"fool17", Language::Fool17},
    {"fool18", Language::Fool18},
    {"minijava", Language::MiniJava, {}, {".mj", ".java"}},
    {"svm", {}, Flavour::Svm, {".asm", ".svm"}},
    {"svm18", {}, Flavour::Svm18},
};

const Dialect* findDialect(std::string_view id);
const Dialect* dialectOfFile(std::string_view fileName);
const Dialect& dialectOf(Flavour flavour);

}  // namespace fool
