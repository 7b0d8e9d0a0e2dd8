#include "tools/generate/surface_syntax.h"

namespace fool::generation {
namespace {

constexpr std::string_view quotient[] = {"/"};
constexpr std::string_view quotientAndRemainder[] = {"/", "%"};
constexpr std::string_view looseComparisons[] = {"<=", ">="};
constexpr std::string_view allComparisons[] = {"<=", ">=", "<", ">"};
constexpr std::string_view equal[] = {"=="};
constexpr std::string_view equalAndUnequal[] = {"==", "!="};

// In the order of Language.
constexpr SurfaceSyntax dialects[] = {
    {
        .boolValues = true,
        .unaryMinus = true,
        .namesThis = true,
        .anyReceiver = true,
        .divisions = quotient,
        .comparisons = allComparisons,
        .equalities = equal,
        .parent = " implements $0",
        .allClasses = "$0;",
    },
    {
        .statements = true,
        .boolValues = true,
        .unaryMinus = true,
        .anyReceiver = true,
        .divisions = quotient,
        .comparisons = allComparisons,
        .equalities = equal,
        .negation = "not $0",
        .result = "return $0",
        .oneClass = "class $0 {\n  $1\n};",
        .smallProgram = "let\n  int unused = 0;\n  $0;\nin\n  print($1);",
    },
    {
        .boolValues = true,
        .classesInLet = true,
        .longestText = 8000,  // the course's machine holds 10,000 words of code
        .divisions = quotient,
        .comparisons = looseComparisons,
        .equalities = equal,
        .typedName = "$1:$0",
        .variable = "var $0 = $1;",
        .function = "fun $1:$0($2)\n  $3;",
        .noFields = "()",
    },
    {
        .statements = true,
        .blocks = true,
        .arrays = true,
        .input = true,
        .unaryMinus = true,
        .namesThis = true,
        .namesSuper = true,
        .anyReceiver = true,
        .divisions = quotientAndRemainder,
        .comparisons = allComparisons,
        .equalities = equalAndUnequal,
        .print = "write($0)",
        .function = "$0 $1($2) {\n  $3\n}",
        .result = "return $0;",
        .statement = "$0;",
        .branch = "if ($0) {\n  $1\n}",
        .smallProgram = "$0\nint main() {\n  write($1);\n  return 0;\n}",
    },
    {
        .statements = true,
        .blocks = true,
        .arrays = true,
        .boolValues = true,
        .unaryMinus = true,
        .namesThis = true,
        .namesSuper = true,
        .anyReceiver = true,
        .divisions = quotientAndRemainder,
        .comparisons = allComparisons,
        .equalities = equalAndUnequal,
        .length = "$0.length",
        .print = "System.out.println($0)",
        .function = "public $0 $1($2) {\n  $3\n}",
        .result = "return $0;",
        .statement = "$0;",
        .branch = "if ($0) {\n  $1\n}",
        .mainClass =
            "class Main {\n  public static void main(String[] args) {\n    $0\n  }\n  $1\n}",
        .smallProgram = "class Main {\n  public static void main(String[] args) {\n"
                        "    new Main().run();\n  }\n  $0\n"
                        "  void run() {\n    System.out.println($1);\n  }\n}",
    },
};

}  // namespace

const SurfaceSyntax& syntaxOf(Language language) {
  return dialects[static_cast<int>(language)];
}

std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts) {
  std::string text;
  size_t indentation = 0;
  for (size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '\n') indentation = pattern.find_first_not_of(' ', at + 1) - (at + 1);
    if (pattern[at] != '$') {
      text += pattern[at];
      continue;
    }
    char previous = 0;
    for (const char letter : parts.begin()[pattern[++at] - '0']) {
      if (previous == '\n' && letter != '\n') text.append(indentation, ' ');
      text += previous = letter;
    }
  }
  return text;
}

std::string join(const Lines& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (!text.empty() && !part.empty()) text += separator;
    text += part;
  }
  return text;
}

}  // namespace fool::generation
