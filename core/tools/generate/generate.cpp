// The top level: declare things, and call each of them at least once.

#include "tools/generate/generate.h"

#include <algorithm>
#include <utility>

#include "tools/generate/program_generator.h"

namespace fool {
namespace generation {
namespace {

// What each top-level declaration or statement may spend.
constexpr int allowance = 2 * dearestCall;

}  // namespace

ProgramGenerator::ProgramGenerator(const GeneratorOptions& options, Random& random)
    : options_(options),
      rules_(rulesOf(options.language)),
      syntax_(syntaxOf(options.language)),
      random_(random),
      scope_(options_, random_) {}

std::string ProgramGenerator::program() {
  const int size = std::max(options_.size, 1);
  const int classCount = options_.objects ? random_.between(size / 8, (size + 4) / 4) : 0;
  const int others = std::max((size - 2 * classCount) * 3 / 5, 1);
  if (rules_.mainIsMember) return programOfClasses(classCount, others) + "\n";
  if (rules_.startsAtMain) return programWithMain(classCount, others) + "\n";

  const std::string classes = allClasses(classCount);
  if (syntax_.classesInLet) return topLevelLet(classes, others, true) + "\n";
  const int apart = syntax_.statements && random_.percent(30) ? others / 3 : 0;
  return join({classes, topLevelLet("", others - apart, true),
               apart > 0 ? topLevelLet("", apart, false) : ""},
              "\n\n") +
         "\n";
}

// Where `print` is a statement, it takes a function to print a value and give it back.
std::string ProgramGenerator::traceFunction() {
  canTrace_ = syntax_.statements;
  if (!canTrace_) return "";
  const std::string text =
      join({fill(syntax_.statement, {printed({"n"}).text}), fill(syntax_.result, {"n"})}, "\n");
  return fill(syntax_.function, {"int", "trace", typedName({"n"}), text});
}

std::string ProgramGenerator::programWithMain(int classCount, int functionCount) {
  // Methods can call the first function.
  Lines parts = {traceFunction(), function(2 * cheapestCall), allClasses(classCount)};
  for (int count = 1; count < functionCount; count += 2) parts.push_back(function(dearestCall));
  parts.push_back(mainFunction("main"));
  if (random_.percent(30)) random_.shuffle(parts);
  return join(parts, "\n\n");
}

// What would be global functions are methods of the class that has `main`.
std::string ProgramGenerator::programOfClasses(int classCount, int functionCount) {
  if (!options_.objects) {
    body_ = {.budget = allowance};
    const Lines lines = {statements(2 * functionCount, 2), printStatement()};
    std::string text = fill(syntax_.mainClass, {join(lines, "\n"), ""});
    return text.erase(text.rfind("  \n"), 3);  // the line of the members
  }
  canTrace_ = true;  // each topmost class has the method
  Lines parts = {allClasses(classCount)};
  Lines members = {traceFunction()};
  for (int count = 0; count < functionCount; count += 2) members.push_back(function(dearestCall));
  members.push_back(mainFunction("run"));
  const std::string start = show({"new Main().run()"}, {Type::Kind::Int});
  parts.insert(random_.percent(70) ? parts.begin() : parts.end(),
               fill(syntax_.mainClass, {start, join(members, "\n")}));
  return join(parts, "\n\n");
}

std::string ProgramGenerator::mainFunction(std::string_view name) {
  Lines lines;
  const size_t functions = scope_.symbolCount();
  scope_.enter();
  exerciseAll(lines, functions, declareObjects(lines));
  lines.push_back(fill(syntax_.result, {expression({Type::Kind::Int}, 2).text}));
  return fill(syntax_.function, {"int", name, "", join(lines, "\n")});
}

std::string ProgramGenerator::topLevelLet(const std::string& classes, int count, bool withObjects) {
  const GeneratorScope::Scope outer = scope_.enter();
  Lines declarations = {traceFunction()};
  std::vector<size_t> objects;
  if (withObjects) objects = declareObjects(declarations);
  for (; count > 0; --count) {
    body_ = {.budget = allowance};
    if (random_.percent(35)) {
      declarations.push_back(anyVariable());
      continue;
    }
    // Where functions are hoisted, one may stand above the variables and functions it uses.
    const bool early = rules_.hoisting == Hoisting::TopLevel && random_.percent(25);
    declarations.insert(early ? declarations.begin() : declarations.end(), function(dearestCall));
  }
  Lines lines;
  exerciseAll(syntax_.statements ? lines : declarations, scope_.symbolCount(), objects);
  if (!syntax_.statements) lines.push_back(printed(expression({Type::Kind::Int}, 3)).text);
  scope_.leave(outer);
  return fill("let\n  $0\nin\n  $1;",
              {join({classes, join(declarations, "\n")}, "\n\n"), join(lines, "\n")});
}

// One for each class, in a variable of that class or of an ancestor. Gives their symbols.
std::vector<size_t> ProgramGenerator::declareObjects(Lines& lines) {
  std::vector<size_t> objects;
  for (int index = 0; index < static_cast<int>(scope_.classes.size()); ++index) {
    body_ = {.budget = allowance};
    const Expression value = newObject(index, 2);
    const Type type = Type::object(index);
    objects.push_back(scope_.symbolCount());
    lines.push_back(variable(random_.percent(40) ? scope_.wider(type) : type, value));
    if (options_.commonAncestors && !syntax_.blocks) lines.push_back(joinWithCousin(index));
  }
  return objects;
}

// An `if` between unrelated classes, in a variable of their nearest common ancestor.
std::string ProgramGenerator::joinWithCousin(int classIndex) {
  const int cousin = random_.pick(scope_.buildable(scope_.classes[classIndex].root));
  int ancestor = classIndex;
  while (!scope_.inherits(cousin, ancestor)) ancestor = scope_.classes[ancestor].parent;
  if (ancestor == classIndex || ancestor == cousin) return "";
  const Expression test = condition(1);
  const Expression first = leaf(Type::object(classIndex));
  return variable(Type::object(ancestor), ifThenElse(test, first, leaf(Type::object(cousin))));
}

// Calls the functions among the first symbols, and the methods that each class declares.
void ProgramGenerator::exerciseAll(Lines& lines, size_t symbols,
                                   const std::vector<size_t>& objects) {
  const auto run = [&](const std::string& receiver, const Symbol& function) {
    body_ = {.budget = allowance};
    lines.push_back(exercise({receiver, noClass, &function}));
    if (syntax_.statements && random_.percent(40)) lines.push_back(statements(1, 2));
  };
  for (size_t index = 0; index < objects.size(); ++index) {
    const Symbol object = scope_[objects[index]];
    const std::vector<Symbol>& methods = scope_.classes[object.type.classIndex].methods;
    for (const size_t slot : scope_.classes[index].declared) {
      if (slot < methods.size()) run(object.name, methods[slot]);
    }
  }
  for (size_t index = 0; index < symbols; ++index) {
    const Symbol symbol = scope_[index];
    if (symbol.role == Symbol::Role::Function) run("", symbol);
  }
  body_ = {.budget = allowance};
  if (syntax_.statements) lines.push_back(join({statements(2, 2), printStatement()}, "\n"));
}

}  // namespace generation

std::string generateProgram(const GeneratorOptions& options) {
  const bool bounded = options.size <= GeneratorOptions().size;
  Random random(options.seed);
  for (;;) {
    std::string text = generation::ProgramGenerator(options, random).program();
    if (!bounded || text.size() <= generation::syntaxOf(options.language).longestText) return text;
  }
}

}  // namespace fool
