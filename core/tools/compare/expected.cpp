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
  Expectations(const SourceIndex& sourceIndex, const AssumedLayout& layout)
      : sourceIndex_(sourceIndex), layout_(layout) {}

  std::vector<Expected> of(BodyId body) {
    if (body == topLevelBody) addTables();
    for (const Action& action : planOf(sourceIndex_, body, layout_.chosen)) {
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
    const Symbol& symbol = sourceIndex_.typing.uses[action_.expr];
    const Word offset =
        symbol.variable ? layout_.variables[symbol.variable] : layout_.functions[symbol.function];
    Expected& access = add(kind, role, offset - word);
    access.hops = sourceIndex_.ast.exprs[action_.expr].left ? -1 : action_.hops;
    access.variable = symbol.variable;
    access.function = symbol.function;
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
    if (hasLet && !layout_.chosen.has(Choice::NoPlaceholder)) add(Kind::Constant);
    for (const ClassId id : sourceIndex_.ast.classes.keys()) {
      if (!layout_.conventions.courseObjects) break;
      action_.span = sourceIndex_.ast.classes[id].name.span;
      for (const FunctionId method : sourceIndex_.names.classes[id].methods) {
        add(Kind::Label, Role::Action).function = method;
        add(Kind::Lay, Role::Action);
      }
    }
  }

  void addAction() {
    const bool isHoisted = layout_.chosen.has(Choice::Hoisted);
    switch (action_.kind) {
      case Action::Kind::Constant: add(Kind::Constant, Role::Value, action_.number); break;
      case Action::Kind::Null: add(Kind::Constant, Role::Value, nullWord); break;
      case Action::Kind::This: add(Kind::Load); break;
      case Action::Kind::Load:
      case Action::Kind::OwnField:
      case Action::Kind::Field:
      case Action::Kind::Function:
        for (Word word = 0; word < wordsOf(sourceIndex_.typing.typeOf(action_.expr)); ++word) {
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
        const Word words =
            action_.kind == Action::Kind::Call ? layout_.conventions.functionWords : 2;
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
        if (layout_.conventions.functionWords > 0)
          add(Kind::Label, Role::Action).function = {action_.number};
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
    store.variable = sourceIndex_.names.classes[owner].fields[action_.number];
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
    const std::vector<VariableId>& fields = sourceIndex_.names.classes[{action_.number}].fields;
    const size_t count = std::min(fields.size(), mostFields);
    for (size_t index = 0; index < count; ++index) {
      if (sourceIndex_.rules.fields == FieldStyle::Initialized) add(Kind::Constant);
    }
    if (!layout_.conventions.courseObjects) {
      add(Kind::New, Role::Action, static_cast<Word>(fields.size()));
      return;
    }
    for (size_t index = 0; index < count; ++index) add(Kind::Lay, Role::Action);
    add(Kind::Constant);
    add(Kind::Load);
    add(Kind::Lay, Role::Action);
  }

  const SourceIndex& sourceIndex_;
  const AssumedLayout& layout_;
  Action action_;
  std::vector<Expected> expected_;
};

LayoutConventions layoutConventions(Conventions chosen, bool laysObjects) {
  const bool hasTwoLinks = chosen.has(Choice::TwoLinks);
  return {.courseObjects = laysObjects,
          .topLevelReturnAddress = !chosen.has(Choice::NoPlaceholder),
          .argumentsLeftToRight = chosen.has(Choice::ArgumentsReversed),
          .functionWords = chosen.has(Choice::DirectCalls)       ? 0
                           : chosen.has(Choice::NarrowFunctions) ? 1
                                                                 : 2,
          .functionLinks = hasTwoLinks ? 2 : 1,
          .methodLinks = hasTwoLinks || chosen.has(Choice::ReceiverApart) ? 2 : 1};
}

}  // namespace

AssumedLayout::AssumedLayout(const SourceIndex& sourceIndex, Conventions chosen, bool laysObjects)
    : Layout(layOut(sourceIndex.ast, sourceIndex.names, sourceIndex.typing,
                    layoutConventions(chosen, laysObjects))),
      chosen(chosen) {}

std::vector<Expected> expectedIn(const SourceIndex& sourceIndex, BodyId body,
                                 const AssumedLayout& layout) {
  return Expectations(sourceIndex, layout).of(body);
}

}  // namespace fool::comparison
