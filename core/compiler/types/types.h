#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/table.h"
#include "compiler/syntax/ast.h"

namespace fool {

using TypeId = Id<struct Type>;

struct Type {
  // Error is the type of whatever was already reported. It fits everywhere, so nothing cascades.
  enum class Kind : uint8_t { Error, Int, Bool, Void, Null, Class, Array, Function };

  Kind kind = Kind::Error;
  ClassId classId;                 // Class
  TypeId inner;                    // Array: the element; Function: the result
  std::vector<TypeId> parameters;  // Function
  TypeId array;                    // of this type, once there is one

  bool isFunction() const { return kind == Kind::Function; }
  bool isReference() const {
    return kind == Kind::Null || kind == Kind::Class || kind == Kind::Array;
  }
};

// Each type is stored once, so equal types have equal ids.
class Types {
 public:
  static constexpr TypeId error{0};
  static constexpr TypeId integer{1};
  static constexpr TypeId boolean{2};
  static constexpr TypeId nothing{3};
  static constexpr TypeId null{4};

  Types() : Types(0) {}
  explicit Types(int32_t classCount, std::string_view boolName = "bool");

  static TypeId ofClass(ClassId id) { return id ? TypeId{null.index + 1 + id.index} : error; }
  TypeId arrayOf(TypeId element);
  TypeId function(std::vector<TypeId> parameters, TypeId result);

  const Type& operator[](TypeId id) const { return types_[id]; }
  int32_t size() const { return types_.size(); }
  // As a program would write it.
  std::string name(TypeId id, const Ast& ast) const;

 private:
  std::string_view boolName_;
  Table<TypeId, Type> types_;
  std::map<std::vector<int32_t>, TypeId> functions_;  // by result and parameters
};

}  // namespace fool
