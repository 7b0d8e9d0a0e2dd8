#include "tools/sanitizer/code_map.h"

#include <algorithm>

#include "compiler/source/concat.h"

namespace fool::sanitizer {

CodeMap::CodeMap(const Image& image) : image_(&image), places_(1) {
  findPlaces();
  describeWords();
  findEpilogues();
  findConventions();
}

void CodeMap::findPlaces() {
  std::vector<uint8_t> taken(image_->labels.size());
  for (const Item& item : image_->items) {
    const bool isPush = item.kind == Item::Kind::Instruction && item.op == Op::Push;
    if (item.label && (isPush || item.kind == Item::Kind::Data)) taken[item.label.index] = 1;
  }
  for (const Item& item : image_->items) {
    if (item.kind != Item::Kind::Definition) continue;
    if (item.address != places_.back().address) {
      places_.push_back({.address = item.address, .owner = places_.back().owner});
    }
    // Of several labels in one place, the last that is used as a value names it best.
    Place& place = places_.back();
    const bool isTaken = taken[item.label.index] != 0;
    if (isTaken || !place.isTaken) place.label = item.label;
    place.isTaken = place.isTaken || isTaken;
    place.isFunction = holds(item.address, Op::Cfp) && holds(item.address + 1, Op::Lra);
    if (place.isFunction || place.isTaken) place.owner = static_cast<int32_t>(places_.size()) - 1;
  }
}

void CodeMap::describeWords() {
  words_.resize(image_->size());
  ordinaryOps_.assign(image_->size() + 1, Image::notPlain);
  uint32_t place = 0;
  for (Word at = 0; at < image_->size(); ++at) {
    const Item& item = image_->items[image_->itemAt[at]];
    while (place + 1 < places_.size() && places_[place + 1].address <= at) ++place;
    words_[at] = {.place = place,
                  .pushesLabel = static_cast<bool>(item.label),
                  .isData = item.kind == Item::Kind::Data};
    if (!image_->isInstruction(at) || image_->flavour == Flavour::Pgdp) continue;
    const bool mayJump = item.op == Op::Js || item.op == Op::B;
    if (mayJump || image_->isInstruction(at + infoOf(item.op).size())) {
      ordinaryOps_[at] = static_cast<uint8_t>(item.op);
    }
  }
}

// Goes through the code backwards, and twice, since a function may jump back to an earlier ending.
void CodeMap::findEpilogues() {
  const Word size = image_->size();
  std::vector<uint8_t> from(size + 1);  // what the code from each address on does
  from[size] = returns;                 // or so it should
  for (int pass = 0; pass < 2; ++pass) {
    for (Word at = size - 1; at >= 0; --at) {
      if (!image_->isInstruction(at)) continue;
      const Op op = static_cast<Op>(image_->code[at]);
      const uint8_t rest = from[at + infoOf(op).size()];
      if (op == Op::Lra && holds(at + 1, Op::Js)) {
        from[at] = returns;
      } else if (op == Op::B) {
        from[at] = image_->isJumpTarget(image_->code[at + 1]) ? from[image_->code[at + 1]] : 0;
      } else if (op == Op::Sra || op == Op::Sfp || op == Op::Cfp) {
        const uint8_t sets = op == Op::Sra ? setsRa : setsFp;
        from[at] = rest | sets;
        words_[at].ahead = (rest & sets) == 0 ? rest : 0;
      } else if (op != Op::Js && op != Op::Halt && infoOf(op).operand != OperandKind::Label) {
        from[at] = rest;
      }
    }
  }
}

void CodeMap::findConventions() {
  bool afterCall = false;
  for (const Item& item : image_->items) {
    if (item.kind != Item::Kind::Instruction) continue;
    const Word at = item.address;
    if (item.op == Op::Js) afterCall = !holds(at - 1, Op::Lra);
    if (item.op == Op::Srv || item.op == Op::Cfp) afterCall = false;
    if (item.op == Op::Lrv && afterCall) callersReadRv_ = true;

    Place& function = places_[placeOf(at).owner];
    if (item.op == Op::Cfp) function.hasCfp = true;
    if (item.op == Op::Sfp) function.hasSfp = true;
    if (item.op == Op::Sra && preparesReturn(at)) {
      Word pops = 0;
      while (holds(at + 1 + pops, Op::Pop)) ++pops;
      if (holds(at + 1 + pops, Op::Sfp)) function.popsPassed = pops;
    }
    const bool addsToFp = (holds(at - 1, Op::Lfp) && holds(at + 2, Op::Add)) ||
                          (holds(at + 2, Op::Lfp) && holds(at + 3, Op::Add));
    if (addsToFp && isPushedNumber(at)) {
      function.lowestOffset = std::min(function.lowestOffset, item.number);
    }
  }
}

size_t CodeMap::searchPlaces(Word address) const {
  const auto after = std::partition_point(places_.begin() + 1, places_.end(),
                                          [=](const Place& p) { return p.address <= address; });
  return after - places_.begin() - 1;
}

bool CodeMap::needsFrame(Word entry) const {
  if (holds(entry, Op::Cfp)) return true;
  const Place& function = functionOf(entry);
  return holds(entry, Op::Lra) && function.hasSfp && !function.hasCfp;
}

bool CodeMap::holdsData(Word address) const {
  return isBelow(address, image_->size()) && words_[address].isData;
}

bool CodeMap::isPushedNumber(Word address) const {
  return holds(address, Op::Push) && !pushesLabel(address);
}

std::string CodeMap::nameOf(Word address) const {
  const Place& nearest = placeOf(address);
  const Place& place = nearest.address == address ? nearest : places_[nearest.owner];
  const std::string name = place.label ? image_->labels[place.label].name : "start";
  return address > place.address ? concat(name, "+", address - place.address) : name;
}

Word CodeMap::tableSize(Word address) const {
  const size_t next = indexOf(address) + 1;
  const Word limit = next < places_.size() ? places_[next].address : image_->size();
  Word end = address;
  while (end < limit && holdsData(end) && image_->items[image_->itemAt[end]].label) ++end;
  return end - address;
}

bool CodeMap::callerRestoresFp(Word returnAddress) const {
  Word at = returnAddress;
  while (holds(at, Op::Pop) || holds(at, Op::Srv) || holds(at, Op::Swap)) ++at;
  return holds(at, Op::Sfp);
}

bool CodeMap::startsEpilogue(Word address) const {
  Word at = address + 1;
  while (holds(at, Op::Pop) || holds(at, Op::Release)) ++at;
  return (holds(at, Op::Sra) || holds(at, Op::Sfp)) && preparesReturn(at);
}

bool CodeMap::countsBackFromHp(Word address) const {
  const bool hpIsFirst = holds(address, Op::Lhp);
  const Word push = hpIsFirst ? address + 1 : address;
  if (!isPushedNumber(push) || !(hpIsFirst || holds(address + 2, Op::Lhp))) return false;
  const Word distance = image_->code[push + 1];
  return distance < 0 ? holds(address + 3, Op::Add) : hpIsFirst && holds(address + 3, Op::Sub);
}

}  // namespace fool::sanitizer
