#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "machine/assembly_lexer.h"
#include "machine/opcode.h"

namespace fool {

// What reading the SVM's assembly and the Munich machine's have in common: the tokens, and the
// errors that either can have.
class AssemblyReader {
 protected:
  using Kind = AssemblyToken::Kind;
  using Names = std::vector<std::string_view>;

  AssemblyReader(const SourceText& source, AssemblySyntax syntax, Problems& problems);

  const AssemblyToken& peek() const { return tokens_[next_]; }
  const AssemblyToken& take() { return tokens_[next_++]; }
  bool atEnd() const;
  // Whether the next token is on the line of the last one taken.
  bool lineGoesOn() const;
  std::string_view textOf(const AssemblyToken& token) const { return source_.slice(token.span); }
  std::string quoted(const AssemblyToken& token) const;
  Word numberOf(const AssemblyToken& token);

  void report(Code code, Span span, std::string message, std::string help = {});
  // A compiler makes the same mistake wherever it can, so each `mistake` is reported once, with its
  // count.
  void reportOnce(std::string_view mistake, Problem problem);
  // Counts a mistake about this word, if one has been reported. It saves looking for advice again.
  bool isRepeated(const AssemblyToken& token);
  void reportUnreadable(const AssemblyToken& token);
  void reportDuplicateLabel(const AssemblyToken& token, Span first);
  void reportUndefinedLabel(const AssemblyToken& token, const Names& labels);
  void reportUnknownInstruction(const AssemblyToken& token, const Names& mnemonics);
  void reportIfEmpty(bool hasInstruction);

  const std::vector<AssemblyToken>& tokens() const { return tokens_; }
  bool hasErrors() const { return problems_.hasErrors(); }

 private:
  const SourceText& source_;
  Problems& problems_;
  std::vector<AssemblyToken> tokens_;
  size_t next_ = 0;
};

}  // namespace fool
