#pragma once

#include "tools/fast/code_cache.h"

namespace fool {

// Adds to the block the trace that starts in `state`, and returns its first operation. It may count
// on `stackWords` words above the block's `sp`. With `mayGuess`, it stops at an indirect call, to
// go on when the call is made and its target can be seen.
const Operation* translate(const CodeCache& cache, TranslatedBlock& block, SymbolicState state,
                           Word stackWords, bool mayGuess);

}  // namespace fool
