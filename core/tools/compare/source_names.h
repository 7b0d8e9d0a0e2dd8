#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "machine/debug_info.h"
#include "machine/opcode.h"

namespace fool::comparison {

class SourceIndex;
class Comparator;

// What the source calls the things of another compiler's assembly. Without a source it is empty.
struct SourceNames {
  struct Variable {
    std::string name;
    std::string type;
    WordKind kind = WordKind::Int;
    Role role = Role::Temporary;
    Word offset = 0;  // from `fp`, or from the object
    // The word is the variable while its frame is at a code address between these.
    Word from = 0;
    Word until = INT32_MAX;
  };
  struct Routine {
    std::string name;
    std::string owner;                        // the class of a method
    std::multimap<Word, Variable> variables;  // by offset
  };
  struct Class {
    std::string name;
    std::optional<Word> table;
    std::vector<Variable> fields;
    size_t inheritedMethods = 0;
  };

  std::map<Word, Routine> routines;  // by entry
  std::vector<Class> classes;
  // For each code address:
  std::vector<bool> startsStep;
  std::vector<bool> beginsCall;  // it pushes a control link

  // On the heap an empty table has the address of the next, so the fields may have to tell.
  const Class* classOf(Word table, std::optional<Word> fieldCount = {}) const;
};

// The text with each label that stands between backquotes replaced by its name.
std::string withNames(std::string_view text, const std::map<std::string, std::string>& names);

SourceNames sourceNamesOf(const SourceIndex& sourceIndex, const Comparator& comparator);

}  // namespace fool::comparison
