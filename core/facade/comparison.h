#pragma once

#include <memory>
#include <optional>

#include "facade/compilation.h"
#include "tools/compare/outline.h"
#include "tools/compare/trial.h"

namespace fool {

// Why the two cannot be compared, apart from their own errors.
std::optional<Problem> refusalOf(const Compilation& source, const Compilation& assembly);

// The comparison of two programs that compiled and were not refused.
struct Pairing {
  Pairing(const Compilation& source, const Compilation& assembly, const RunOptions& options);

  const Image& image() const { return trial->run().machine().image(); }

  comparison::Outline outline;
  std::optional<Image> otherFlavour;
  std::unique_ptr<comparison::Trial> trial;
};

}  // namespace fool
