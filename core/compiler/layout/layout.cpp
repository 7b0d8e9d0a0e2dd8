#include "compiler/layout/layout.h"

#include <algorithm>
#include <vector>

#include "compiler/syntax/traversal.h"

namespace fool {
namespace {

constexpr int32_t firstLocal = -2;  // just below the return address

// Gives the declarations of a block their words, downwards from the offset `next`. When an inner
// block ends, its words are free again, so the next declaration uses them.
void layOutBlock(const Ast& ast, const Typing& typing, StmtId block, int32_t next, Layout& layout) {
  if (!block) return;
  for (const StmtId id : ast.stmts[block].statements) {
    const Stmt& stmt = ast.stmts[id];
    switch (stmt.kind) {
      case Stmt::Kind::Variable:
        layout.variables[stmt.variable] = next;
        next -= wordsOf(typing.typeOf(stmt.variable));
        break;
      case Stmt::Kind::Function:
        if (layout.conventions.functionWords > 0) layout.functions[stmt.function] = next;
        next -= layout.conventions.functionWords;
        break;
      case Stmt::Kind::Block: layOutBlock(ast, typing, id, next, layout); break;
      case Stmt::Kind::While: layOutBlock(ast, typing, stmt.body, next, layout); break;
      case Stmt::Kind::If: {
        const std::vector<StmtId> chain = elseIfChain(ast, id);
        for (const StmtId link : chain)
          layOutBlock(ast, typing, ast.stmts[link].body, next, layout);
        layOutBlock(ast, typing, ast.stmts[chain.back()].otherwise, next, layout);
        break;
      }
      default: break;
    }
  }
}

// The argument that is pushed last lies nearest to `fp`.
void layOutParameters(const Ast& ast, const Names& names, const Typing& typing, FunctionId id,
                      Layout& layout) {
  const LayoutConventions& conventions = layout.conventions;
  const int32_t links = names.isMethod(id) ? conventions.methodLinks : conventions.functionLinks;
  std::vector<VariableId> parameters = ast.functions[id].parameters;
  if (conventions.argumentsLeftToRight) std::reverse(parameters.begin(), parameters.end());
  int32_t words = 0;
  for (const VariableId parameter : parameters) {
    words += wordsOf(typing.typeOf(parameter));
    layout.variables[parameter] = links - 1 + words;
  }
  layout.argumentWords[id] = words;
}

// Name resolution has put the members in order, with the inherited ones first.
void layOutMembers(const Class& declaration, const Names& names, Layout& layout) {
  for (const VariableId field : declaration.fields) {
    layout.variables[field] = layout.fieldOffset(names.variables[field].position);
  }
  for (const FunctionId method : declaration.methods) {
    layout.functions[method] = names.functions[method].position;
  }
}

void layOutTopLevel(const Ast& ast, const Names& names, const Typing& typing, Layout& layout) {
  int32_t next = layout.conventions.topLevelReturnAddress ? firstLocal : -1;
  if (layout.conventions.courseObjects) {
    int32_t heapAddress = 0;  // the tables are the first thing on the heap
    for (const ClassId id : ast.classes.keys()) {
      layout.classes[id] = next--;
      layout.heapTables[id] = heapAddress;
      heapAddress += static_cast<int32_t>(names.classes[id].methods.size());
    }
  }
  for (const StmtId block : ast.blocks) layOutBlock(ast, typing, block, next, layout);
}

}  // namespace

LayoutConventions conventionsOf(const Rules& rules) {
  const bool isCourse = rules.objectModel == ObjectModel::CourseLayout;
  return {.courseObjects = isCourse,
          .topLevelReturnAddress = isCourse,
          .argumentsLeftToRight = rules.argumentsLeftToRight,
          .functionWords = rules.functionValues ? 2 : 0};
}

int32_t wordsOf(const Type& type) {
  if (type.kind == Type::Kind::Void) return 0;
  return type.isFunction() ? 2 : 1;
}

Layout layOut(const Ast& ast, const Names& names, const Typing& typing,
              const LayoutConventions& conventions) {
  Layout layout{.conventions = conventions,
                .variables = Table<VariableId, int32_t>(ast.variables.size()),
                .functions = Table<FunctionId, int32_t>(ast.functions.size()),
                .argumentWords = Table<FunctionId, int32_t>(ast.functions.size()),
                .classes = Table<ClassId, int32_t>(ast.classes.size()),
                .heapTables = Table<ClassId, int32_t>(ast.classes.size())};
  for (const Class& declaration : ast.classes) layOutMembers(declaration, names, layout);
  layOutTopLevel(ast, names, typing, layout);
  for (const FunctionId id : ast.functions.keys()) {
    layOutParameters(ast, names, typing, id, layout);
    layOutBlock(ast, typing, ast.functions[id].body, firstLocal, layout);
  }
  return layout;
}

}  // namespace fool
