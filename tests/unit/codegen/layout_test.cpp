// Layout computes the offsets before there is any code. The code must then put things there.

#include <set>
#include <string>

#include "compiler/source/concat.h"
#include "facade/compilation.h"
#include "support/files.h"
#include "unit/codegen/compiled.h"

namespace fool::testing {
namespace {

std::string offsetsIn(const Ast& ast, const Layout& layout) {
  std::string text;
  for (const VariableId id : ast.variables.keys()) {
    text += concat(ast.text(ast.variables[id].name), "=", layout.variables[id], " ");
  }
  return text;
}

}  // namespace

TEST_CASE("a block's words are used again after it") {
  const Compiled program(
      Language::MiniJava,
      "int f(int p, int q) { int a; if (p < q) { int b; } else if (p < 0) { int c; }"
      "else { int d; { int e; } } int z; return 0; } int main() { return 0; }");
  CHECK(offsetsIn(program.ast, program.layout) == "p=2 q=1 a=-2 b=-3 c=-3 d=-3 e=-4 z=-3 ");
}

TEST_CASE("other conventions give other offsets") {
  const Compiled program(Language::Lcmc,
                         "let class A(x:int) { fun m:int(p:int, q:int) 1; }"
                         "fun f:int(g:(int)->int, n:int) n; var v:int = 1; in v;");
  CHECK(offsetsIn(program.ast, program.layout) == "x=-1 p=1 q=2 g=2 n=3 v=-5 ");
  const Layout other = layOut(program.ast, program.names, program.typing,
                              {.argumentsLeftToRight = true, .functionWords = 1, .methodLinks = 2});
  CHECK(offsetsIn(program.ast, other) == "x=1 p=3 q=2 g=3 n=1 v=-2 ");
}

TEST_CASE("the code pushes each parameter and local at the offset that layout gave it") {
  int checked = 0;
  for (const std::filesystem::path& path : programPathsIn(projectRoot / "tests/programs")) {
    const Compilation program(contentOf(path), {.fileName = path.string()});
    if (!program.ok || program.isAssembly()) continue;
    std::set<std::string> laidOut;
    for (const VariableId id : program.ast.variables.keys()) {
      for (int32_t word = 0; word < wordsOf(program.typing.typeOf(id)); ++word) {
        laidOut.insert(concat(program.names.variables[id].function.index + 1, " ",
                              program.ast.text(program.ast.variables[id].name), " ",
                              program.layout.variables[id] - word));
      }
    }
    const DebugInfo& debug = *program.image.debug;
    for (const Item& item : program.image.items) {
      const int32_t fpHeight = debug.routines[item.site.routine].passedWords;
      for (SlotId id = item.site.frame; id; id = debug.slots[id].older) {
        const Slot& slot = debug.slots[id];
        const bool isParameter = slot.role == Role::Argument && slot.height < fpHeight;
        if (slot.role != Role::Local && !isParameter) continue;
        const std::string word = concat(item.site.routine.index, " ", debug.texts[slot.name], " ",
                                        fpHeight - slot.height);
        if (!laidOut.contains(word)) FAIL(path << ": " << word);
        ++checked;
      }
    }
  }
  CHECK(checked > 10'000);
}

}  // namespace fool::testing
