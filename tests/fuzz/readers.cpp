// The lean targets: a parser or an assembler, and no later phase.

#include <optional>

#include "fuzz/targets.h"
#include "machine/assembler.h"
#include "machine/listing.h"
#include "properties/oracle/properties.h"
#include "tools/pgdp/pgdp.h"
#include "tools/recovery/damaged_program.h"

namespace fool::testing {
namespace {

std::string misplacedError(const SourceText& source, const Problems& problems) {
  for (const Problem& problem : problems.sorted()) {
    if (problem.span.begin > problem.span.end || problem.span.end > source.text().size()) {
      return "this error is not in the file:\n" + problem.message;
    }
  }
  return "";
}

std::string fuzzAssembler(const SourceText& source, std::optional<Flavour> flavour) {
  Problems problems;
  const Image image = pgdp::assembleForEitherMachine(source, flavour, problems);
  if (problems.hasErrors()) return misplacedError(source, problems);
  const std::string text = listing(image);
  const Image again = assemble(SourceText(text), Flavour::Svm, problems);
  if (again.code == image.code && !problems.hasErrors()) return "";
  return "the listing assembles to other code:\n" + text;
}

}  // namespace

std::string fuzzReader(std::string_view target, std::string_view bytes) {
  const SourceText source(bytes);
  if (target == "assembly") return fuzzAssembler(source, std::nullopt);
  if (target == "pgdp") return fuzzAssembler(source, Flavour::Pgdp);
  Problems problems;
  for (const NamedLanguage language : sourceLanguages) {
    if (target == language.id)
      parse(source, withRecovery(language.language, bytes.size() % 2 == 0), problems);
  }
  return misplacedError(source, problems);
}

}  // namespace fool::testing
