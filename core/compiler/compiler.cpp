#include "compiler/compiler.h"

#include "compiler/codegen/codegen.h"

namespace fool {

CompiledProgram compile(const SourceText& source, const ParseOptions& options, Problems& problems) {
  const Rules& rules = rulesOf(options.language);
  CompiledProgram program;
  auto& [ast, parsed, names, typing, layout, image] = program;

  ast = parse(source, options, problems);
  parsed = !problems.hasErrors();
  if (!parsed) return program;

  // Types are checked even if a name is wrong, so that the user sees all the errors at once.
  names = resolveNames(ast, rules, problems, options.adviser);
  typing = checkTypes(ast, names, rules, problems);
  if (problems.hasErrors()) return program;

  layout = layOut(ast, names, typing, conventionsOf(rules));
  image = generateCode(ast, names, typing, layout, rules, problems);
  return program;
}

}  // namespace fool
