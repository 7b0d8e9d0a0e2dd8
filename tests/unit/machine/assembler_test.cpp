#include "machine/assembler.h"

#include <string>
#include <vector>

#include "compiler/source/concat.h"
#include "machine/listing.h"
#include "support/assembled.h"
#include "support/catch.h"
#include "support/files.h"
#include "tools/dump/bytecode.h"

namespace fool::testing {
namespace {

constexpr Word codeOf(Op op) {
  return static_cast<Word>(op);
}

// Each error as "code at `text`: help".
std::vector<std::string> errorsOf(std::string_view text) {
  const SourceText source(text);
  Problems problems;
  pgdp::assembleForEitherMachine(source, std::nullopt, problems);
  std::vector<std::string> errors;
  for (const Problem& problem : problems.sorted()) {
    errors.push_back(
        concat(infoOf(problem.code).id, " at `", source.slice(problem.span), "`: ", problem.help));
  }
  return errors;
}

TEST_CASE("labels are patched in, before and after their definitions") {
  const Image image = assembled("top: b end push top .word -7 end top end:");
  CHECK(image.code == std::vector<Word>{codeOf(Op::B), 7, codeOf(Op::Push), 0, -7, 7, 0});
  CHECK(image.isInstruction(2));
  for (const Word address : {-1, 1, 3, 4, 6, 7}) CHECK_FALSE(image.isInstruction(address));
  CHECK(image.isJumpTarget(7));
  CHECK_FALSE(image.isJumpTarget(8));
}

TEST_CASE("layout and comments do not change the code") {
  const std::vector<Word> code = assembled("a: push -2 b a").code;
  for (const char* text :
       {"a:push-2\r\nb\ra", "a /* x */ : push/**/-02 // y\n b a", "## x\na: push -2# y\nb a",
        "\xEF\xBB\xBF"
        "a:\tpush\xC2\xA0-2 b\xE2\x80\x8B a"}) {
    CHECK(assembled(text).code == code);
  }
}

TEST_CASE("cp and jsmeth select the 2018 flavour, unless one is given") {
  CHECK(assembled("copy lc stm ltm").flavour == Flavour::Svm);
  CHECK(assembled("cp").flavour == Flavour::Svm18);
  CHECK(assembled("jsmeth").flavour == Flavour::Svm18);
  CHECK(assembled("cp: b cp").flavour == Flavour::Svm);
  CHECK(assembled("cp", Flavour::Svm).flavour == Flavour::Svm);
  CHECK(assembled("print", Flavour::Svm18).flavour == Flavour::Svm18);
}

TEST_CASE("a label that is named like a newer mnemonic is still a table entry") {
  CHECK(assembled("halt gc.array: gc.array").code == std::vector<Word>{codeOf(Op::Halt), 1});
}

TEST_CASE("one mistake gives one error") {
  const auto [text, start] = GENERATE(table<const char*, const char*>({
      {"psuh 1 print", "unknown-instruction at `psuh`: the nearest that it has: `push`"},
      {"bl yes bl yes\nbl\nyes:",
       "unknown-instruction at `bl`: the nearest that it has: `blt`, `b`, `bleq`"},
      {"loadc 1 loadc\n2", "unknown-instruction at `loadc`: the nearest that it has: `lc`"},
      {"xor print", "unknown-instruction at `xor`: it has push pop"},
      {"PUSH 1 print", "unknown-instruction at `PUSH`: mnemonics are lower case"},
      {"PUSH 1\nPRINT\nHALT", "unknown-instruction at `PUSH`: mnemonics are lower case"},
      {"push 1\nnull\nnullprint\nb null", "unknown-instruction at `null`: Java writes this"},
      {"push $a0\npush $fp", "undefined-label at `$a0`: it is a stack machine"},
      {"f: pushf\npushf", "unknown-instruction at `pushf`: put a space or a new line"},
      {"push7", "unknown-instruction at `push7`: put a space or a new line"},
      {"lfplw", "unknown-instruction at `lfplw`: put a space or a new line"},
      {"end: b endpop", "undefined-label at `endpop`: put a space or a new line"},
      {"again\npop b again", "undefined-label at `again`: to define it"},
      {"area: halt table: aera", "undefined-label at `aera`: did you mean `area`?"},
      {"halt table:\nShape_area", "undefined-label at `Shape_area`"},
      {"lw 1 lw 2 lw 3", "bad-operand at `1`"},
      {"", "empty-source"},
      {"start: # no code", "empty-source"},
      {"loop: beqq loop", "unknown-instruction at `beqq`: the nearest that it has: `beq`"},
      {"this is only prose", "unknown-instruction at `this`"},
      {"loop: b lopo", "undefined-label at `lopo`: did you mean `loop`?"},
      {"a: pop a:", "duplicate-label at `a`"},
      {"push add", "bad-operand at `push`"},
      {"b next:", "bad-operand at `b`"},
      {"push", "bad-operand at `push`"},
      {"b 12", "bad-operand at `12`"},
      {"pop 1", "bad-operand at `1`"},
      {"push 2147483648", "bad-number at `2147483648`"},
      {"push -2147483649", "bad-number at `-2147483649`"},
      {"push \xE2\x88\x92"
       "5 print",
       "typographic-character at `\xE2\x88\x92`"},
      {"pop ; drop the top\npop ; again", "stray-character at `;`: a comment is written"},
      {"pop /* pop", "unterminated-comment at `/*`"},
  }));
  CAPTURE(text);
  const std::vector<std::string> errors = errorsOf(text);
  REQUIRE(errors.size() == 1);
  CHECK(errors[0].substr(0, std::string(start).size()) == start);
}

TEST_CASE("each of an author's own instructions is reported once, with its count") {
  Problems problems;
  const SourceText source("l: bl l\nloadc 1\nbl l\nbl l");
  pgdp::assembleForEitherMachine(source, std::nullopt, problems);
  std::vector<Problem> errors = problems.sorted();
  REQUIRE(errors.size() == 2);
  mentionRepeats(errors[0], source);
  CHECK(errors[0].message == "this machine has no instruction `bl` (3 times)");
  CHECK(errors[0].help.ends_with("also in lines 3, 4"));
  CHECK(errors[1].message == "this machine has no instruction `loadc`");
}

TEST_CASE("a listing assembles to the same code") {
  const Image image = assembled("add: stm ltm srv push -3 push add b add t: t .word add .word 4");
  CHECK(listing(image) ==
        "add:\n  stm\n  ltm\n  srv\n  push -3\n  push add\n  b add\nt:\n  t\n  .word add\n"
        "  .word 4\n");
  CHECK(assembled(listing(image)).code == image.code);
}

TEST_CASE("the bytecode dump shows addresses and words") {
  const SourceText source("l: push l");
  const Image image = assembled(source.text());
  CHECK(dumpBytecode(source, image, false) ==
        "                        l:\n"
        "0       0 0               push l\n");
  CHECK(dumpBytecode(source, image, true) ==
        R"([{"kind":"label","address":0,"words":[],"text":"l:","comment":"",)"
        R"("range":{"line":1,"column":1,"endLine":1,"endColumn":2}},)"
        R"({"kind":"instruction","address":0,"words":[0,0],"text":"push l","comment":"",)"
        R"("range":{"line":1,"column":4,"endLine":1,"endColumn":10}}])");
}

TEST_CASE("the manual's table is the opcode table") {
  constexpr const char* operands[] = {"", " N", " L"};
  constexpr const char* machines[] = {"all", "2017, 2018", "this one"};
  std::string table = "|---|---|---|\n";
  for (const OpInfo& info : opTable) {
    table += concat("| `", info.mnemonic, operands[static_cast<int>(info.operand)], "`",
                    info.alias.empty() ? "" : concat(", `", info.alias, "`"), " | ", info.effect,
                    " | ", machines[static_cast<int>(info.set)], " |\n");
  }
  const std::string manual = contentOf(projectRoot / "docs/instructions.md");
  INFO("docs/instructions.md should hold:\n" << table);
  CHECK(manual.find(table + "\n") != std::string::npos);
}

}  // namespace
}  // namespace fool::testing
