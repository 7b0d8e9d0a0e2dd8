#pragma once

#include <memory>
#include <optional>

#include "facade/compilation.h"
#include "tools/compare/comparator.h"
#include "tools/compare/source_index.h"

namespace fool {

// Why the two cannot be compared, apart from their own errors.
std::optional<Problem> refusalOf(const Compilation& source, const Compilation& assembly);

// The comparison of two programs that compiled and were not refused.
struct Pairing {
  Pairing(const Compilation& source, const Compilation& assembly, const RunOptions& options);

  const Image& image() const { return comparator->run().machine().image(); }

  comparison::SourceIndex sourceIndex;
  std::optional<Image> otherFlavour;
  std::unique_ptr<comparison::Comparator> comparator;
};

}  // namespace fool
