#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "machine/image.h"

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
    Word popsPassed = -1;   // between `sra` and `sfp`; -1 if it does not end that way
  };

  explicit CodeMap(const Image& image);

  const std::vector<Place>& places() const { return places_; }
  // The last place at or before `address`.
  const Place& placeOf(Word address) const { return places_[indexOf(address)]; }
  // The place where the function around `address` starts.
  const Place& functionOf(Word address) const { return places_[placeOf(address).owner]; }
  // The code at `entry` makes a frame, or takes one down without having made it.
  bool needsFrame(Word entry) const;
  bool holds(Word address, Op op) const {
    return image_->isInstruction(address) && image_->code[address] == static_cast<Word>(op);
  }
  // For the address of a `push`.
  bool pushesLabel(Word address) const { return words_[address].pushesLabel; }
  // The word at `address` is in the dispatch table that starts at `table`.
  bool isEntryOf(Word table, Word address) const {
    return isBelow(address, image_->size()) && words_[address].isData &&
           placeOf(address).address == table;
  }
  // For each code address, and the end: the instruction there, unless it may be the last to run.
  const uint8_t* ordinaryOps() const { return ordinaryOps_.data(); }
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
  // The `sra` or `sfp` at `address` prepares a return: straight code leads from it to `lra` and
  // `js`, and does not set the register again. Elsewhere the register may be lent for anything.
  bool preparesReturn(Word address) const { return (words_[address].ahead & returns) != 0; }
  // After the `sra` at `address`, that code also restores `fp`.
  bool preparesFrameReturn(Word address) const { return (words_[address].ahead & setsFp) != 0; }
  // Only `pop`s lie between the instruction at `address` and an `sra` or `sfp` that does so.
  bool startsEpilogue(Word address) const;

 private:
  static constexpr uint8_t returns = 1;
  static constexpr uint8_t setsRa = 2;
  static constexpr uint8_t setsFp = 4;

  struct WordFacts {
    uint32_t place = 0;
    uint8_t ahead = 0;  // of an `sra` or `sfp`: what the code after it does
    bool pushesLabel = false;
    bool isData = false;
  };

  void findPlaces();
  void findEpilogues();
  void findConventions();
  void describeWords();
  size_t indexOf(Word address) const {
    return isBelow(address, image_->size()) ? words_[address].place
           : address < 0                    ? 0
                                            : searchPlaces(address);
  }
  size_t searchPlaces(Word address) const;

  const Image* image_;
  std::vector<Place> places_;  // by address
  std::vector<WordFacts> words_;
  std::vector<uint8_t> ordinaryOps_;
  bool callersReadRv_ = false;
};

}  // namespace fool::sanitizer
