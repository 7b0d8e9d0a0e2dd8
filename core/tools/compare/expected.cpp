#include "tools/compare/expected.h"

#include <algorithm>

namespace fool::comparison {
namespace {

Op instructionFor(Operator op) {
  switch (op) {
    case Operator::Add: return Op::Add;
    case Operator::Subtract: return Op::Sub;
    case Operator::Multiply: return Op::Mult;
    case Operator::Divide: return Op::Div;
    case Operator::Remainder: return Op::Mod;
    case Operator::Equal:
    case Operator::NotEqual: return Op::Beq;
    default: return Op::Bleq;
  }
}

class Expectations {
 public:
  Expectations(const SourceIndex& sourceIndex, const Layout& layout)
      : sourceIndex_(sourceIndex), layout_(layout) {}

  std::vector<Expected> of(BodyId body) {
    if (body == topLevelBody) addTables();
    for (const Action& action : planOf(sourceIndex_, body, layout_.conventions)) {
      action_ = action;
      addAction();
    }
    return std::move(expected_);
  }

 private:
  using Kind = Landmark::Kind;
  using Role = Expected::Role;

  Expected& add(Kind kind, Role role = Role::Idiom, Word number = 0) {
    expected_.push_back(
        {.kind = kind, .role = role, .number = number, .expr = action_.expr, .span = action_.span});
    return expected_.back();
  }

  // The source's variable or function that the action names, or its second word.
  void addAccess(Kind kind, Role role, Word word = 0) {
    const ExprFacts& facts = sourceIndex_.model.exprs[action_.expr];
    const Word offset =
        facts.variable ? layout_.variables[facts.variable] : layout_.functions[facts.function];
    Expected& access = add(kind, role, offset - word);
    access.hops = sourceIndex_.ast.exprs[action_.expr].left ? -1 : action_.hops;
    access.variable = facts.variable;
    access.function = facts.function;
  }

  void addTruthValue() {
    add(Kind::Constant, Role::Truth);
    add(Kind::Jump);
    add(Kind::Constant, Role::Truth);
  }

  void addTest() {
    add(Kind::Constant);
    add(Kind::Test);
  }

  void addTables() {
    const bool hasLet = sourceIndex_.ast.classes.size() > 0 ||
                        !sourceIndex_.bodies[topLevelBody].declarations.empty();
    if (hasLet && !layout_.conventions.has(Choice::NoPlaceholder)) add(Kind::Constant);
    for (const ClassId id : sourceIndex_.ast.classes.keys()) {
      if (!layout_.laysObjects) break;
      action_.span = sourceIndex_.ast.classes[id].name.span;
      for (const FunctionId method : sourceIndex_.model.classes[id].methods) {
        add(Kind::Label, Role::Action).function = method;
        add(Kind::Lay, Role::Action);
      }
    }
  }

  void addAction() {
    const bool isHoisted = layout_.conventions.has(Choice::Hoisted);
    switch (action_.kind) {
      case Action::Kind::Constant: add(Kind::Constant, Role::Value, action_.number); break;
      case Action::Kind::Null: add(Kind::Constant, Role::Value, nullWord); break;
      case Action::Kind::This: add(Kind::Load); break;
      case Action::Kind::Load:
      case Action::Kind::OwnField:
      case Action::Kind::Field:
      case Action::Kind::Function:
        for (Word word = 0;
             word < sourceIndex_.wordsOf(sourceIndex_.model.exprs[action_.expr].type); ++word) {
          addAccess(Kind::Load, Role::Value, word);
        }
        break;
      case Action::Kind::Operand: add(Kind::Constant); break;
      case Action::Kind::Operate: addOperation(); break;
      case Action::Kind::JumpIf:
        addTest();
        if (action_.result != action_.a) add(Kind::Constant, Role::Truth);
        add(Kind::Jump);
        break;
      case Action::Kind::Jump: add(Kind::Jump); break;

      case Action::Kind::Call:
      case Action::Kind::CallValue: {
        const Word words = action_.kind == Action::Kind::Call ? layout_.functionWords : 2;
        if (words == 2) {
          addAccess(Kind::Load, Role::Idiom);
        } else if (action_.hops > 0) {
          add(Kind::Load);
        }
        addAccess(Kind::Call, Role::Value, words == 2 ? 1 : 0);
        break;
      }
      case Action::Kind::CallMethod:
        if (action_.a < 0) add(Kind::Load);
        add(Kind::Call, Role::Value, action_.number);
        break;
      case Action::Kind::New: addCreation(); break;
      case Action::Kind::Initialize:
        if (isHoisted &&
            sourceIndex_.runsInitializers(sourceIndex_.bodies[{action_.number}].initializes)) {
          add(Kind::Call);
        }
        break;

      case Action::Kind::Reserve:
        if (isHoisted) add(Kind::Constant);
        break;
      case Action::Kind::Declare:
        if (isHoisted && sourceIndex_.settings[action_.expr].body == topLevelBody) {
          Expected& store = add(Kind::Store, Role::Action, layout_.variables[{action_.number}]);
          store.variable = {action_.number};
          store.hops = 0;
        }
        break;
      case Action::Kind::DeclareFunction:
        if (layout_.functionWords > 0) add(Kind::Label, Role::Action).function = {action_.number};
        break;
      case Action::Kind::Store: addAccess(Kind::Store, Role::Action); break;
      case Action::Kind::StoreField: addFieldStore(); break;
      case Action::Kind::Print: add(Kind::Print, Role::Action); break;
      case Action::Kind::Move:
      case Action::Kind::Finish:
      case Action::Kind::Return: break;
    }
  }

  void addFieldStore() {
    const ClassId owner = sourceIndex_.bodies[sourceIndex_.settings[action_.expr].body].initializes;
    if (!owner) return addAccess(Kind::Store, Role::Action);
    Expected& store = add(Kind::Store, Role::Action, layout_.fieldOffset(action_.number));
    store.variable = sourceIndex_.model.classes[owner].fields[action_.number];
    store.hops = 1;
  }

  // `!`, `&&` and `||` may be tests or arithmetic, and a comparison may subtract first.
  void addOperation() {
    if (isComparison(action_.op)) {
      add(Kind::Test, Role::Action).op = instructionFor(action_.op);
      addTruthValue();
    } else if (isLogical(action_.op) || action_.op == Operator::Negate) {
      add(Kind::Constant);
      add(Kind::Arithmetic, action_.op == Operator::Negate ? Role::Value : Role::Idiom);
      if (action_.op == Operator::Negate) return;
      addTest();
      addTruthValue();
    } else {
      add(Kind::Arithmetic, Role::Value).op = instructionFor(action_.op);
    }
  }

  void addCreation() {
    constexpr size_t mostFields = 256;
    const std::vector<VariableId>& fields = sourceIndex_.model.classes[{action_.number}].fields;
    const size_t count = std::min(fields.size(), mostFields);
    for (size_t index = 0; index < count; ++index) {
      if (sourceIndex_.rules.fields == FieldStyle::Initialized) add(Kind::Constant);
    }
    if (!layout_.laysObjects) {
      add(Kind::New, Role::Action, static_cast<Word>(fields.size()));
      return;
    }
    for (size_t index = 0; index < count; ++index) add(Kind::Lay, Role::Action);
    add(Kind::Constant);
    add(Kind::Load);
    add(Kind::Lay, Role::Action);
  }

  const SourceIndex& sourceIndex_;
  const Layout& layout_;
  Action action_;
  std::vector<Expected> expected_;
};

}  // namespace

Layout::Layout(const SourceIndex& sourceIndex, Conventions conventions, bool laysObjects)
    : conventions(conventions),
      laysObjects(laysObjects),
      functionWords(conventions.has(Choice::DirectCalls)       ? 0
                    : conventions.has(Choice::NarrowFunctions) ? 1
                                                               : 2),
      variables(sourceIndex.ast.variables.size()),
      functions(sourceIndex.ast.functions.size()),
      classes(sourceIndex.ast.classes.size()) {
  const Ast& ast = sourceIndex.ast;
  const auto wordsOf = [&](VariableId id) {
    return sourceIndex.wordsOf(sourceIndex.model.variables[id].type);
  };
  const auto declare = [&](StmtId block, Word offset) {
    for (const StmtId id : ast.stmts[block].statements) {
      const Stmt& stmt = ast.stmts[id];
      if (stmt.kind == Stmt::Kind::Variable) {
        variables[stmt.variable] = offset;
        offset -= wordsOf(stmt.variable);
      } else if (stmt.kind == Stmt::Kind::Function) {
        functions[stmt.function] = offset;
        offset -= functionWords;
      }
    }
  };

  Word first = conventions.has(Choice::NoPlaceholder) ? -1 : -2;
  for (const ClassId id : ast.classes.keys()) {
    if (laysObjects) classes[id] = first--;
    for (const VariableId field : ast.classes[id].fields) {
      variables[field] = fieldOffset(sourceIndex.model.variables[field].position);
    }
  }
  for (const StmtId block : ast.blocks) declare(block, first);
  for (const FunctionId id : ast.functions.keys()) {
    std::vector<VariableId> parameters = ast.functions[id].parameters;
    if (conventions.has(Choice::ArgumentsReversed))
      std::reverse(parameters.begin(), parameters.end());
    const bool hasTwoLinks = conventions.has(Choice::TwoLinks) ||
                             (conventions.has(Choice::ReceiverApart) && sourceIndex.isMethod(id));
    Word offset = hasTwoLinks ? 1 : 0;
    for (const VariableId parameter : parameters)
      variables[parameter] = offset += wordsOf(parameter);
    declare(ast.functions[id].body, -2);
  }
}

std::vector<Expected> expectedIn(const SourceIndex& sourceIndex, BodyId body,
                                 const Layout& layout) {
  return Expectations(sourceIndex, layout).of(body);
}

}  // namespace fool::comparison
