#pragma once

// What `fool checkup` needs to know about lcmc programs. This header is not installed, and may
// change with any release.

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fool::probing {

enum class Part : uint8_t {
  Basics,
  Operators,
  Objects,
  Inheritance,
  CommonAncestor,
  HigherOrder,
  Open,  // what the course leaves open
};

// Something that a program does, and that a compiler can get wrong on its own.
enum class Trait : uint8_t {
#define FOOL_TRAIT(name, part, phrase) name,
#include "fool/internal/traits.def"
#undef FOOL_TRAIT
};

struct TraitRow {
  Trait trait;
  Part part;
  std::string_view phrase;
};

inline constexpr TraitRow traitTable[] = {
#define FOOL_TRAIT(name, part, phrase) {Trait::name, Part::part, phrase},
#include "fool/internal/traits.def"
#undef FOOL_TRAIT
};

using Traits = std::bitset<std::size(traitTable)>;

inline const TraitRow& rowOf(Trait trait) {
  return traitTable[static_cast<size_t>(trait)];
}
inline Traits only(Trait trait) {
  return Traits().set(static_cast<size_t>(trait));
}
inline bool hasAll(const Traits& traits, const Traits& wanted) {
  return (traits & wanted) == wanted;
}
// Of a set that is not empty.
Trait simplestOf(const Traits& traits);
Trait hardestOf(const Traits& traits);

// None, if the program does not compile.
Traits traitsOf(std::string_view source);

// The program, changed until it lacks a trait of each combination. It still compiles, but may print
// something else, fault or loop. Nothing if no way was found.
std::optional<std::string> steerRound(std::string source, const std::vector<Traits>& combinations);

// A correct program, changed in one place so as to break a rule of the checker.
struct Mutant {
  std::string source;
  std::string rule;    // such as "condition" or "argument-count"
  std::string change;  // the same for the same change in the same function of a smaller program
  // Other things that could let it pass: the two types, where it stands, the rules around it.
  std::vector<std::string> circumstances;
};

// A change can also cause no error, or several: compile a mutant before using it.
std::vector<Mutant> mutantsOf(std::string_view source);

}  // namespace fool::probing
