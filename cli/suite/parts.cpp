#include "suite/parts.h"

#include <set>
#include <string>
#include <vector>

#include "fool/internal/probing.h"
#include "text.h"

namespace fool::cli {

// Tokens tell most of it, and do so for ill-typed programs too.
std::string_view leftOutPartOf(const Case& test, const GenerateOptions& allowed) {
  if (allowed.objects && allowed.inheritance && allowed.higherOrder && allowed.commonAncestors) {
    return {};
  }
  const Program program(test.source, test.compile);
  const std::string listing = program.dump(Phase::Tokens, false).value_or("");
  std::multiset<std::string_view> tokens;
  for (const std::string_view line : linesOf(listing)) {
    const std::vector<std::string_view> columns = wordsOf(line);
    if (columns.size() == 3 && columns[1] != "identifier") tokens.insert(columns[2]);
  }
  const auto has = [&](std::string_view token) { return tokens.contains(token); };

  const size_t mainClasses = program.language() == "appel" ? 1 : 0;
  if (!allowed.objects && (tokens.count("class") > mainClasses || has("null"))) return "objects";
  const size_t subclasses = tokens.count("extends") + tokens.count("implements");
  if (!allowed.inheritance && subclasses > 0) return "inheritance";
  if (!allowed.higherOrder && has("->")) return "higher-order";
  if (!allowed.commonAncestors && subclasses >= 2 && has("then")) {
    // Where the types of the branches are not known, any `if` may join two subclasses.
    const bool typesAreKnown = program.ok() && program.language() == "lcmc";
    if (!typesAreKnown || probing::hasAll(probing::traitsOf(test.source),
                                          probing::only(probing::Trait::CousinBranches))) {
      return "common-ancestor";
    }
  }
  return {};
}

}  // namespace fool::cli
