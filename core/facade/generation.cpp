#include "facade/compilation.h"
#include "fool/fool.h"
#include "tools/detect/dialect.h"
#include "tools/generate/generate.h"
#include "tools/shrink/shrink.h"

namespace fool {

std::string generate(const GenerateOptions& options) {
  const Dialect* dialect = findDialect(options.language);
  if (dialect == nullptr || !dialect->language) return {};
  return generateProgram({.language = *dialect->language,
                          .seed = options.seed,
                          .size = options.size,
                          .objects = options.objects,
                          .inheritance = options.inheritance,
                          .higherOrder = options.higherOrder,
                          .commonAncestors = options.commonAncestors});
}

std::string shrink(const Program& program,
                   const std::function<bool(const std::string&)>& stillFails) {
  const Compilation& compilation = *program.compilation_;
  std::string text(compilation.source.text());
  if (compilation.isAssembly()) return text;
  return shrinkProgram(std::move(text), *compilation.dialect->language, stillFails);
}

}  // namespace fool
