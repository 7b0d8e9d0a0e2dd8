#include "tools/compare/source_names.h"

#include <algorithm>
#include <set>
#include <utility>

#include "tools/compare/comparator.h"
#include "tools/compare/tables.h"

namespace fool::comparison {
namespace {

class Namer {
 public:
  Namer(const SourceIndex& sourceIndex, const Comparator& comparator)
      : sourceIndex_(sourceIndex),
        ast_(sourceIndex.ast),
        run_(comparator.run()),
        alignment_(comparator.alignment()),
        layout_(alignment_.layout()) {}

  SourceNames run() {
    names_.startsStep.resize(run_.machine().image().size());
    names_.beginsCall.resize(run_.machine().image().size());
    for (const Routine& routine : alignment_.reading().routines) {
      const BodyId body = alignment_.bodyAt(routine.entry);
      if (!body) continue;
      nameRoutine(routine, body);
      findSteps(routine);
    }
    nameClasses();
    return std::move(names_);
  }

 private:
  using Variable = SourceNames::Variable;

  Variable variable(std::string name, TypeId type, Role role, Word offset) const {
    const Type& facts = sourceIndex_.typing.types[type];
    const WordKind kind = facts.isReference()                  ? WordKind::Reference
                          : facts.kind == Type::Kind::Function ? WordKind::Code
                          : facts.kind == Type::Kind::Bool     ? WordKind::Bool
                                                               : WordKind::Int;
    return {std::move(name), sourceIndex_.typing.types.name(type, ast_), kind, role, offset};
  }
  Variable variable(VariableId id, Role role) const {
    return variable(sourceIndex_.nameOf(id), sourceIndex_.typing.variables[id], role,
                    layout_.variables[id]);
  }

  void nameRoutine(const Routine& routine, BodyId id) {
    const Body& body = sourceIndex_.bodies[id];
    SourceNames::Routine& named = names_.routines[routine.entry];
    named.name = id == topLevelBody ? "top level" : sourceIndex_.nameOf(id);
    const auto add = [&](Variable word, Word words) {
      for (; words > 0; --words, --word.offset) named.variables.emplace(word.offset, word);
    };
    const ClassId owner = sourceIndex_.names.isMethod(body.function)
                              ? sourceIndex_.names.functions[body.function].owner
                              : body.initializes;
    if (owner) {
      named.owner = sourceIndex_.nameOf(owner);
      add(variable("this", Types::ofClass(owner), Role::AccessLink, 0), 1);
    }
    if (body.function) {
      for (const VariableId parameter : ast_.functions[body.function].parameters) {
        add(variable(parameter, Role::Argument), wordsOf(sourceIndex_.typing.typeOf(parameter)));
      }
    }
    for (const ClassId type : ast_.classes.keys()) {
      if (id != topLevelBody || !layout_.conventions.courseObjects) break;
      add({sourceIndex_.nameOf(type), "", WordKind::Table, Role::Class, layout_.classes[type]}, 1);
    }

    // Code follows the order of the source, so one pass finds where each declaration's code ends.
    auto next = routine.instructions.begin();
    const auto firstAfter = [&](uint32_t offset) {
      next = std::find_if(next, routine.instructions.end(),
                          [&](Word at) { return alignment_.originOf(at).span.begin >= offset; });
      return next == routine.instructions.end() ? routine.instructions.back() : *next;
    };
    const std::vector<StmtId> blocks = body.function
                                           ? std::vector{ast_.functions[body.function].body}
                                       : id == topLevelBody ? ast_.blocks
                                                            : std::vector<StmtId>{};
    for (const StmtId block : blocks) {
      std::vector<std::pair<Variable, Word>> declared;
      for (const StmtId statement : ast_.stmts[block].statements) {
        const Stmt& stmt = ast_.stmts[statement];
        if (stmt.variable) {
          declared.emplace_back(variable(stmt.variable, Role::Local),
                                wordsOf(sourceIndex_.typing.typeOf(stmt.variable)));
        } else if (stmt.function) {
          declared.emplace_back(variable(sourceIndex_.nameOf(SourceIndex::bodyOf(stmt.function)),
                                         sourceIndex_.typing.functions[stmt.function],
                                         Role::Function, layout_.functions[stmt.function]),
                                layout_.conventions.functionWords);
        } else {
          continue;
        }
        const bool isHoisted = id == topLevelBody && layout_.chosen.has(Choice::Hoisted);
        declared.back().first.from =
            firstAfter(isHoisted ? ast_.stmts[block].span.begin : stmt.span.end);
      }
      const Word until =
          block == blocks.back() ? INT32_MAX : firstAfter(ast_.stmts[block].span.end);
      for (auto& [word, words] : declared) {
        word.until = until;
        add(word, words);
      }
    }
  }

  // As in our own code, a step is a declaration, a statement, a condition or a branch.
  void findSteps(const Routine& routine) {
    std::set<uint32_t> seen;
    for (const Word at : routine.instructions) {
      const Origin origin = alignment_.originOf(at);
      names_.beginsCall[at] = origin.beginsCall;
      if (origin.span.empty()) continue;
      const ExprId step = origin.expr ? sourceIndex_.settings[origin.expr].step : ExprId{};
      names_.startsStep[at] =
          seen.insert(step ? sourceIndex_.spanOf(step).begin : origin.span.begin).second;
    }
  }

  // A class of which no object was made takes the first free table that has its methods.
  void nameClasses() {
    std::vector<DispatchTable> tables = tablesIn(run_.tracked());
    const auto fits = [this](const DispatchTable& table, ClassId id) {
      return flawsOf(table, id, sourceIndex_, alignment_) * 2 <= table.entries.size();
    };
    for (const ClassId id : ast_.classes.keys()) {
      const ClassEntry& facts = sourceIndex_.names.classes[id];
      SourceNames::Class& named = names_.classes.emplace_back();
      named.name = sourceIndex_.nameOf(id);
      named.table = run_.tables()[id];
      named.inheritedMethods =
          facts.parent ? sourceIndex_.names.classes[facts.parent].methods.size() : 0;
      for (const VariableId field : facts.fields)
        named.fields.push_back(variable(field, Role::Temporary));
      if (facts.methods.empty()) continue;
      std::erase_if(tables,
                    [&](const DispatchTable& table) { return table.address == named.table; });
    }
    for (const bool mustBeFlawless : {true, false}) {
      for (const ClassId id : ast_.classes.keys()) {
        std::optional<Word>& address = names_.classes[id.index].table;
        if (address) continue;
        const auto table = std::find_if(tables.begin(), tables.end(), [&](const DispatchTable& t) {
          return mustBeFlawless ? flawsOf(t, id, sourceIndex_, alignment_) == 0 : fits(t, id);
        });
        if (table == tables.end()) continue;
        address = table->address;
        tables.erase(table);
      }
    }
  }

  const SourceIndex& sourceIndex_;
  const Ast& ast_;
  const Lockstep& run_;
  const Alignment& alignment_;
  const AssumedLayout& layout_;
  SourceNames names_;
};

}  // namespace

const SourceNames::Class* SourceNames::classOf(Word table, std::optional<Word> fieldCount) const {
  const Class* found = nullptr;
  for (const Class& candidate : classes) {
    if (candidate.table != table) continue;
    if (fieldCount == static_cast<Word>(candidate.fields.size())) return &candidate;
    found = &candidate;
  }
  return found;
}

std::string withNames(std::string_view text, const std::map<std::string, std::string>& names) {
  std::string result;
  for (size_t begin = 0; begin < text.size();) {
    const size_t end = std::min(text.find('`', begin), text.size());
    const std::string part(text.substr(begin, end - begin));
    result += names.contains(part) ? names.at(part) : part;
    result += text.substr(end, 1);
    begin = end + 1;
  }
  return result;
}

SourceNames sourceNamesOf(const SourceIndex& sourceIndex, const Comparator& comparator) {
  return Namer(sourceIndex, comparator).run();
}

}  // namespace fool::comparison
