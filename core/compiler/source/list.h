#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <utility>
#include <vector>

namespace fool {

// Read it as a std::vector that cannot change. It is only for huge programs: it takes one word
// while it is empty, as the lists of most nodes of a tree are, and a vector would take three.
template <class Value>
class List {
 public:
  List() = default;
  List(std::vector<Value> values)
      : values_(values.empty() ? nullptr : new std::vector<Value>(std::move(values))) {}
  List(std::initializer_list<Value> values) : List(std::vector<Value>(values)) {}
  List(const List& other) : List(other.all()) {}
  List(List&&) noexcept = default;
  List& operator=(List other) noexcept {
    values_.swap(other.values_);
    return *this;
  }

  operator const std::vector<Value>&() const { return all(); }
  bool empty() const { return !values_; }
  size_t size() const { return all().size(); }
  auto begin() const { return all().begin(); }
  auto end() const { return all().end(); }
  auto rbegin() const { return all().rbegin(); }
  auto rend() const { return all().rend(); }
  const Value& operator[](size_t index) const { return (*values_)[index]; }
  const Value& front() const { return values_->front(); }
  const Value& back() const { return values_->back(); }

 private:
  const std::vector<Value>& all() const { return values_ ? *values_ : none; }

  static inline const std::vector<Value> none;
  std::unique_ptr<const std::vector<Value>> values_;
};

}  // namespace fool
