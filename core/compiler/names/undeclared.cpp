// What to say when a name means nothing. "Not declared" is true, but it seldom helps: the name may
// be misspelt, declared too late, or a class where a value is needed. So we look for the cause.

#include <string>
#include <utility>

#include "compiler/names/context.h"
#include "compiler/names/messages.h"
#include "compiler/source/concat.h"

namespace fool::resolver {
namespace {

Advice adviceOn(const Context& c, Identifier name) {
  return c.adviser(c.rules.language, c.ast.text(name));
}

bool reportLibraryClass(Context& c, Identifier name) {
  const std::string_view help = adviceOn(c, name).libraryHelp;
  if (!help.empty()) c.problems.report(notInSubset(name.span, quoted(c.ast, name) + " is", help));
  return !help.empty();
}

// The name may be one of `candidates`, misspelt, or a keyword of this language or of another.
std::string guessAt(const Context& c, Identifier name, const std::vector<Identifier>& candidates) {
  const Advice advice = adviceOn(c, name);
  const std::string closest = advice.isForeignWord ? "" : didYouMean(c.ast, name, candidates);
  return closest.empty() ? advice.help : closest;
}

Identifier declarationIn(const Ast& ast, StmtId block, Identifier name) {
  for (const StmtId id : ast.stmts[block].statements) {
    const Stmt& stmt = ast.stmts[id];
    if (stmt.variable && ast.variables[stmt.variable].name.id == name.id) {
      return ast.variables[stmt.variable].name;
    }
    if (stmt.function && ast.functions[stmt.function].name.id == name.id) {
      return ast.functions[stmt.function].name;
    }
  }
  return {};
}

// The name may well be declared, only not where this use can see it.
bool reportHiddenDeclaration(Context& c, Identifier name) {
  const bool isInScope = c.symbols.lookUp(name) != nullptr || c.callables().lookUp(name) != nullptr;
  for (const StmtId block : c.openBlocks) {
    const Identifier later = declarationIn(c.ast, block, name);
    if (!later.id || isInScope) continue;
    c.problems.report(
        usedTooEarly(c.ast, name, later, "a name can be used only after its declaration"));
    return true;
  }
  if (!c.place.owner || c.rules.startsAtMain) return false;
  for (const StmtId block : c.ast.blocks) {
    const Identifier outside = declarationIn(c.ast, block, name);
    if (!outside.id) continue;
    c.problems.report({Code::UndeclaredName,
                       name.span,
                       concat(quoted(c.ast, name), " is not declared in this class"),
                       "a class does not see the program's `let`: use a parameter or a field",
                       {{outside.span, "declared here, outside the class"}}});
    return true;
  }
  return false;
}

std::vector<Identifier> namesInScope(Context& c, bool isCall) {
  std::vector<Identifier> names = (isCall ? c.callables() : c.symbols).allNames();
  if (c.place.owner && (!isCall || c.rules.bareMethodCalls)) {
    const std::vector<Identifier> members =
        memberNames(c.ast, c.names.classes[c.place.owner], isCall);
    names.insert(names.end(), members.begin(), members.end());
  }
  return names;
}

void reportUndeclared(Context& c, Identifier name, bool isCall) {
  if (!name.id || c.problems.full()) return;
  if (c.place.owner && c.names.classes[c.place.owner].isIncomplete) return;
  // Once in a function is enough: later uses are the same mistake. Those of a habit are counted.
  const bool lacksNew = isCall && c.names.classes.find(name);
  const bool isHabit = lacksNew || adviceOn(c, name).isHabit;
  const auto last = c.lastReportedIn.find(name.id);
  if (last != c.lastReportedIn.end() && last->second == c.place.function && !isHabit) return;
  c.lastReportedIn[name.id] = c.place.function;
  if (reportHiddenDeclaration(c, name) || reportLibraryClass(c, name)) return;

  std::string help = lacksNew ? concat("to make an object, write `new ", c.ast.text(name), "(...)`")
                              : guessAt(c, name, namesInScope(c, isCall));
  if (help.empty()) help = "declare it before this use, in this scope or in one around it";
  c.problems.report(
      {.code = Code::UndeclaredName,
       .span = name.span,
       .message = concat(isCall ? "function " : "", quoted(c.ast, name), " is not declared"),
       .help = std::move(help),
       .isHabit = isHabit,
       .mistake = lacksNew ? "no `new`" : ""});
}

}  // namespace

void reportUndeclaredClass(Context& c, Identifier name) {
  if (!name.id || c.problems.full() || !c.reportedClasses.insert(name.id).second) return;
  if (reportLibraryClass(c, name)) return;
  std::vector<Identifier> classes;
  for (const Class& other : c.ast.classes) classes.push_back(other.name);
  std::string help = guessAt(c, name, classes);
  if (help.empty()) help = "a type is built in, like `int`, or is the name of a declared class";
  c.problems.report({Code::UndeclaredClass, name.span,
                     concat("there is no class named ", quoted(c.ast, name)), help});
}

void reportUndeclaredValue(Context& c, Identifier name) {
  const auto reportNotAValue = [&](std::string_view what, std::string help) {
    c.problems.report({Code::NotAValue, name.span,
                       concat(quoted(c.ast, name), " is ", what, ", not a value"),
                       std::move(help)});
  };
  const std::string_view text = c.ast.text(name);
  const Declaration* found = c.symbols.lookUp(name);
  if (found != nullptr && !found->symbol.function) {
    c.problems.report(notInSubset(name.span, "using the parameter of `main` is",
                                  "a program takes no input: write the values in it"));
  } else if (c.callables().lookUp(name) != nullptr) {
    reportNotAValue("a function", concat("call it: `", text, "(...)`"));
  } else if (c.names.classes.findMethod(c.place.owner, name)) {
    reportNotAValue("a method",
                    concat("call it: `", c.rules.bareMethodCalls ? "" : "this.", text, "(...)`"));
  } else if (c.names.classes.find(name)) {
    reportNotAValue("a class", concat("make an object of it: `new ", text, "(...)`"));
  } else {
    reportUndeclared(c, name, /*isCall=*/false);
  }
}

void reportUndeclaredFunction(Context& c, Identifier name) {
  if (!c.names.classes.findMethod(c.place.owner, name)) {
    return reportUndeclared(c, name, /*isCall=*/true);
  }
  c.problems.report({Code::MissingReceiver, name.span,
                     concat("method ", quoted(c.ast, name), " is called without an object"),
                     concat("write `this.", c.ast.text(name), "(...)`")});
}

}  // namespace fool::resolver
