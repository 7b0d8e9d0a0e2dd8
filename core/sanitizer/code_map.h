#pragma once

#include <string>
#include <vector>

#include "svm/image.h"

namespace fool::sanitizer {

// What can be told about a program from its code alone.
class CodeMap {
 public:
  // A place that has a label, or address 0.
  struct Place {
    Word address = 0;
    LabelId label;
    bool isTaken = false;     // its address is pushed, or stands in a dispatch table
    bool isFunction = false;  // it starts with `cfp` and `lra`
    int32_t owner = 0;        // the index of the place where its function starts
    // Of the function that starts here:
    bool hasCfp = false;
    bool hasSfp = false;
    Word lowestOffset = 0;  // that it adds to its own `fp`
  };

  explicit CodeMap(const Image& image);

  const std::vector<Place>& places() const { return places_; }
  // The last place at or before `address`.
  const Place& placeOf(Word address) const;
  // The place where the function around `address` starts.
  const Place& functionOf(Word address) const { return places_[placeOf(address).owner]; }
  // The code at `entry` makes a frame, or takes one down without having made it.
  bool needsFrame(Word entry) const;
  bool holds(Word address, Op op) const;
  bool holdsData(Word address) const;
  bool isPushedNumber(Word address) const;
  // "fib", or "fib+12" within it.
  std::string nameOf(Word address) const;
  // How many labels stand at `address` and after it, before the next label is defined.
  Word tableSize(Word address) const;
  // Some caller takes a result from `rv` and not from the stack.
  bool callersReadRv() const { return callersReadRv_; }
  // The code at a return address sets `fp` back itself.
  bool callerRestoresFp(Word returnAddress) const;
  // The code at `address` works out an address below `hp`, as `lhp push 1 sub` does.
  bool countsBackFromHp(Word address) const;

 private:
  void findPlaces();
  void findConventions();
  size_t indexOf(Word address) const;

  const Image* image_;
  std::vector<Place> places_;  // by address
  bool callersReadRv_ = false;
};

}  // namespace fool::sanitizer
