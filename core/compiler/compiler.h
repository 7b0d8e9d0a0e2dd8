#pragma once

// The compiler. It turns the text of a program into code for the stack machine, in five phases:
//
//     syntax/    text      ->  Ast       what does the text say?
//     names/     Ast       ->  Names     which declaration does each name mean?
//     types/     + Names   ->  Typing    does each value fit where it stands?
//     layout/    + Typing  ->  Layout    where in memory does each thing lie?
//     codegen/   + Layout  ->  Image     which instructions do what the program says?
//
// Each phase is a function from data to data. It reads what the phases before it made, and changes
// none of it. So you can read, test or print one phase without knowing how the others work.
//
// There are five source languages, but only their parsers are separate. All give the same kind of
// tree, and the later phases ask a table (rules.h) wherever the languages differ.
//
// docs/reading.md follows three small programs through this code.

#include "compiler/layout/layout.h"
#include "compiler/names/names.h"
#include "compiler/syntax/parse.h"
#include "compiler/types/typing.h"
#include "machine/image.h"

namespace fool {

// What each phase made. After an error, the later ones are empty.
struct CompiledProgram {
  Ast ast;
  bool parsed = false;  // without an error
  Names names;
  Typing typing;
  Layout layout;
  Image image;
};

// The result refers to `source`, which must outlive it.
CompiledProgram compile(const SourceText& source, const ParseOptions& options, Problems& problems);

}  // namespace fool
