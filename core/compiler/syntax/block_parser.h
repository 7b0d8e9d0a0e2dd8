#pragma once

#include <vector>

#include "compiler/syntax/type_first_parser.h"

namespace fool {

// The rules of the languages whose blocks and statements are Java's.
class BlockParser : public TypeFirstParser {
 public:
  using TypeFirstParser::TypeFirstParser;

 protected:
  // Reads the words before the `(` of the statement that prints, if they are there.
  virtual bool acceptPrint() = 0;
  // For a language that refuses some: an expression that stands as a statement, and the body of an
  // `if` or a `while` that has no braces. `written` includes any parentheses.
  virtual void checkDropped(const Expr& /*expr*/, Span /*written*/) {}
  virtual void checkBareBody(const Stmt& /*stmt*/) {}

  StmtId functionBody() override { return block(); }
  StmtId block();
  // Up to a `}` or the end of the file.
  std::vector<StmtId> statements();
  // The name after a comma, which has the type of the first.
  Variable another(const Variable& first);

 private:
  StmtId body();
  void statement(std::vector<StmtId>& list);
  bool atVariables() const;
  void variables(std::vector<StmtId>& list);
  StmtId ifOrWhile();
  StmtId simpleStatement();
};

}  // namespace fool
