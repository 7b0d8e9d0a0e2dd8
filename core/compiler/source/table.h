#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace fool {

// An index into a Table. The tag keeps an index of one table out of another.
template <class Tag>
struct Id {
  int32_t index = -1;

  explicit operator bool() const { return index >= 0; }
  bool operator==(const Id&) const = default;
  bool operator<(const Id& other) const { return index < other.index; }
};

template <class Key, class Value>
class Table {
 public:
  Table() = default;
  explicit Table(int32_t size) : values_(static_cast<size_t>(size)) {}

  // May move the values: keep keys across it, not references.
  Key add(Value value) {
    values_.push_back(std::move(value));
    return Key{size() - 1};
  }

  void reserve(size_t count) { values_.reserve(count); }

  Value& operator[](Key key) { return values_[static_cast<size_t>(key.index)]; }
  const Value& operator[](Key key) const { return values_[static_cast<size_t>(key.index)]; }
  int32_t size() const { return static_cast<int32_t>(values_.size()); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }

  // For `for (Key key : table.keys())`.
  struct Keys {
    struct Iterator {
      Key key;
      Key operator*() const { return key; }
      void operator++() { ++key.index; }
      bool operator==(const Iterator&) const = default;
    };
    int32_t count;
    Iterator begin() const { return {Key{0}}; }
    Iterator end() const { return {Key{count}}; }
  };
  Keys keys() const { return {size()}; }

 private:
  std::vector<Value> values_;
};

}  // namespace fool
