#pragma once

#include <optional>
#include <string_view>

#include "compiler/syntax/language.h"
#include "machine/image.h"

namespace fool {

// What a language id stands for: a source language, or else a flavour of assembly.
struct Dialect {
  std::string_view id;
  std::optional<Language> language;
  Flavour flavour = Flavour::Svm;
  std::string_view extensions[2];  // a file with one of these is in no other language
  // For when nothing compiles: tokens that surely show it, and some that hint at it, between `|`.
  std::string_view proof;
  std::string_view hints;
};

// A FOOL's `.fool` is only a hint, because any of our languages has always run from such a file.
inline constexpr std::string_view foolHints = "let|in|then|fun|var|bool|print|implements";

// In the order that detection tries them.
inline constexpr Dialect dialects[] = {
    {.id = "lcmc", .language = Language::Lcmc, .hints = foolHints},
    {.id = "fool17", .language = Language::Fool17, .hints = foolHints},
    {.id = "fool18", .language = Language::Fool18, .hints = foolHints},
    {"minijava",
     Language::MiniJava,
     {},
     {".mj", ".java"},
     "int main ( ) {",
     "int main (|while (|write (|read ( )|length ("},
    {"appel",
     Language::Appel,
     {},
     {".mj", ".java"},
     "void main ( String",
     "while (|public|boolean|import|System . out"},
    {"svm",
     {},
     Flavour::Svm,
     {".asm", ".svm"},
     "",
     "push|pop|halt|add|sub|print|lfp|cfp|lw|js|beq|ldi|lds|sts|out|jump"},
    {"svm18", {}, Flavour::Svm18},
    {"pgdp", {}, Flavour::Pgdp},
};

const Dialect* findDialect(std::string_view id);
const Dialect& dialectOf(Flavour flavour);

}  // namespace fool
