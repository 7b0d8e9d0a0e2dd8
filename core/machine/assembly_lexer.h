#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/source/span.h"

namespace fool {

struct AssemblyToken {
  enum class Kind : uint8_t {
    Name,        // a mnemonic, a label's use, or `.word`
    Definition,  // a name with a colon after it; the span leaves out the colon
    Number,
    Stray,  // a character that starts no token
    UnterminatedComment,
    End,
  };

  Kind kind = Kind::End;
  bool startsLine = false;
  Span span;
};

// In the Munich machine's, `;` starts a comment too, and a name may have letters such as umlauts.
enum class AssemblySyntax : uint8_t { Svm, Pgdp };

// The last token is End.
std::vector<AssemblyToken> assemblyTokens(std::string_view text, AssemblySyntax syntax);

}  // namespace fool
