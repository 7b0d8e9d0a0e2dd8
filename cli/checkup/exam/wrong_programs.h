#pragma once

// Ill-typed programs. Each holds one `[wrong|right]`, and so has a correct twin.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkup/compiler_under_test.h"
#include "fool/internal/probing.h"

namespace fool::cli::checkup {

struct Breach {
  std::string_view classes;
  std::string declarations;
  std::string expression = "0";
  // Another cause that would let it pass: a Confusion, or the rule that it leans on.
  std::string_view otherCause;
};

// A rule of the checker, or a place where all rules apply. Ids are those of probing::Mutant.
struct Topic {
  std::string_view id;
  std::string_view phrase;  // goes after "Accepts"; for a place, after "Misses errors"
  Stage stage = Stage::Types;
  std::string_view node;  // whose visitor method is the one to look at
};

struct Rule {
  Topic topic;
  std::vector<Breach> breaches;
  std::string_view family;
  // Applying the rule the wrong way round also breaks this trait, which is then the bug reported.
  std::optional<probing::Trait> mirror;
};

struct Position {
  enum class Takes : uint8_t { Samples, AnyExpression, AnyError };

  Topic topic;
  std::string_view pattern;  // $0 is a breach's classes, $1 its declarations, $2 its expression
  std::vector<std::string_view> within;  // if errors go unnoticed there, they do here too
  Takes takes = Takes::Samples;
};

// A mistake in the subtype relation, which shows wherever one type must fit another.
struct Confusion {
  std::string_view id;
  std::string_view phrase;
};

// Rules that one piece of code usually checks together. An id starts with that of a wider family.
struct Family {
  std::string_view id;
  std::string_view phrase;
};

const std::vector<Rule>& rules();
const std::vector<Position>& positions();
const std::vector<Confusion>& confusions();
// The widest first.
const std::vector<Family>& families();
// Programs that we reject and other compilers for the course accept.
const std::vector<Rule>& disputedRules();

enum class Twin : uint8_t { Wrong, Right };
inline constexpr std::string_view atTopLevel = "let $0 $1 in $2;";
std::string programOf(const Breach& breach, std::string_view pattern, Twin twin);

}  // namespace fool::cli::checkup
