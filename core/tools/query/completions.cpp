#include <algorithm>
#include <map>
#include <utility>

#include "compiler/names/member_lookup.h"
#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/lexer.h"
#include "tools/query/query.h"
#include "tools/recovery/damaged_program.h"

namespace fool {
namespace {

// It takes the place of what is being typed, which may be nothing yet, or by chance a keyword.
constexpr std::string_view standIn = "name0being0typed";

// Collects the answer. A name that is added later hides one of the same spelling and namespace.
class Completer {
 public:
  Completer(const CompiledProgram& program, Language language, uint32_t offset)
      : ast_(program.ast),
        names_(program.names),
        typing_(program.typing),
        rules_(rulesOf(language)),
        offset_(offset) {
    for (const ClassId id : ast_.classes.keys()) {
      if (holds(ast_.classes[id].span)) class_ = id;
    }
  }

  void addNamesInScope() {
    for (const Class& declaration : ast_.classes) {
      add(declaration.name, "class", Types::ofClass(names_.classes.find(declaration.name)));
    }
    const FunctionId main = class_ ? ast_.classes[class_].main : FunctionId{};
    if (class_ && !(main && holds(ast_.functions[main].span))) {
      const MemberUse ofThis{.receiver = class_, .user = class_, .onThis = true};
      addFields(ofThis);
      if (rules_.bareMethodCalls) addMethods(ofThis);
    }
    // Of two scopes that hold one place, the one that begins later is the inner one.
    std::multimap<uint32_t, Symbol> outermostFirst;
    for (const VariableId id : ast_.variables.keys()) {
      const Span scope = names_.variables[id].scope;
      if (holds(scope)) outermostFirst.emplace(scope.begin, Symbol{.variable = id});
    }
    for (const FunctionId id : ast_.functions.keys()) {
      const Span scope = names_.functions[id].scope;
      if (holds(scope)) outermostFirst.emplace(scope.begin, Symbol{.function = id});
    }
    for (const auto& [begin, symbol] : outermostFirst) {
      symbol.variable ? add(symbol.variable) : add(symbol.function);
    }
  }

  void addMembers() {
    for (const Expr& call : ast_.exprs) {
      if (call.name.span.begin != offset_) continue;
      if (call.kind == Expr::Kind::SuperCall && class_ && names_.classes[class_].parent) {
        addMethods({.receiver = names_.classes[class_].parent, .user = class_});
      }
      if (call.kind == Expr::Kind::MethodCall && typing_.exprs[call.left]) addMembersOf(call.left);
    }
  }

  std::vector<Completion> take() {
    std::vector<Completion> completions;
    completions.reserve(found_.size());
    for (auto& [key, completion] : found_) completions.push_back(std::move(completion));
    return completions;
  }

 private:
  bool holds(Span span) const { return span.begin <= offset_ && offset_ < span.end; }

  void addMembersOf(ExprId receiver) {
    const Type& type = typing_.typeOf(receiver);
    const bool onThis = ast_.exprs[receiver].kind == Expr::Kind::This;
    const FieldAccess access = grammarOf(rules_.language).fieldAccess;
    const bool hasFields =
        access == FieldAccess::OnAnything || (access == FieldAccess::OnThis && onThis);
    if (type.kind == Type::Kind::Array && hasFields)
      found_[{"length", false}] = {"length", "field", "int"};
    if (!type.classId) return;
    if (hasFields) addFields({type.classId, class_, onThis});
    addMethods({type.classId, class_, onThis});
  }

  void addFields(MemberUse use) {
    const MemberLookup members(ast_, rules_, names_, use);
    for (const VariableId id : names_.classes[use.receiver].fields) {
      const bool isHidden = id != names_.classes.findField(use.receiver, ast_.variables[id].name);
      if (!isHidden && members.canReach(id)) add(id);
    }
  }

  void addMethods(MemberUse use) {
    const MemberLookup members(ast_, rules_, names_, use);
    for (const FunctionId id : names_.classes[use.receiver].methods) {
      const FunctionId meant = members.visibleAt(offset_, id);
      if (meant && members.canReach(meant)) add(meant);
    }
  }

  void add(VariableId id) {
    add(ast_.variables[id].name, kindOf(names_.variables[id]), typing_.variables[id]);
  }
  void add(FunctionId id) {
    const FunctionEntry& entry = names_.functions[id];
    const bool isApart = entry.kind == FunctionEntry::Kind::Function ? rules_.callsHaveNamespace
                                                                     : !rules_.oneNamespace;
    add(ast_.functions[id].name, kindOf(entry), typing_.functions[id], isApart);
  }
  void add(Identifier name, std::string_view kind, TypeId type, bool isApart = false) {
    const std::string_view text = ast_.text(name);
    if (name.span.empty() || text.empty() || text == standIn || !type) return;
    found_[{text, isApart}] = {std::string(text), kind, typing_.types.name(type, ast_)};
  }

  const Ast& ast_;
  const Names& names_;
  const Typing& typing_;
  const Rules& rules_;
  uint32_t offset_;
  ClassId class_;  // around the offset
  // By spelling, and by whether it is in the namespace that only calls use.
  std::map<std::pair<std::string_view, bool>, Completion> found_;
};

}  // namespace

std::vector<Completion> completionsAt(const SourceText& source, Language language,
                                      uint32_t offset) {
  const std::string_view text = source.text();
  const auto isInWord = [](char c) { return isLetter(c) || isDigit(c) || c == '_'; };
  Span word{offset, offset};
  while (word.begin > 0 && isInWord(text[word.begin - 1])) --word.begin;
  while (word.end < text.size() && isInWord(text[word.end])) ++word.end;
  const std::string_view before = text.substr(0, word.begin);
  const std::string_view after = text.substr(word.end);

  const Tokens tokensBefore = lex(before, grammarOf(language), maxTokens).tokens;
  const bool followsDot = tokensBefore.size() > 1 && tokensBefore.end()[-2].kind == TokenKind::Dot;
  // Every language has calls of methods, but not every one lets a field follow a dot.
  const bool lacksArguments = followsDot && !after.substr(skipBlanks(after, 0)).starts_with('(');
  const SourceText completed(concat(before, standIn, lacksArguments ? "()" : "", after));

  Problems ignored;
  const CompiledProgram program = compileWithRecovery(completed, language, false, ignored);
  Completer completer(program, language, word.begin);
  followsDot ? completer.addMembers() : completer.addNamesInScope();
  return completer.take();
}

}  // namespace fool
