#pragma once

// Recovery: going on after a syntax error, and saying what was probably meant.
//
// The compiler alone stops at the first token that does not fit, and can only say what it expected.
// That is enough to refuse a program, but a learner needs more. So this folder fills the compiler's
// two hooks. One mends the tokens until the whole file parses (recovery.h). The other knows what
// people write out of habit from other languages (habits.h). They are here, and not in the parsers,
// so that each parser is only its grammar.

#include "compiler/compiler.h"

namespace fool {

ParseOptions withRecovery(Language language, bool originalGrouping = false);

// Like `compile`, but after a syntax error it also finds the names and types of the mended tree. It
// reports their errors too, unless they may be only an echo of the syntax error.
CompiledProgram compileWithRecovery(const SourceText& source, Language language,
                                    bool originalGrouping, Problems& problems);

}  // namespace fool
