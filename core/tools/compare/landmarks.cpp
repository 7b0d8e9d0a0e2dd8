#include "tools/compare/landmarks.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace fool::comparison {
namespace {

// Follows values through straight code, to tell what computes from what addresses.
class Reader {
 public:
  Reader(const Image& image, const sanitizer::CodeMap& code, Reading& reading)
      : image_(image),
        code_(code),
        reading_(reading),
        operands_(image.size()),
        isPlumbing_(image.size()) {}

  void read() {
    divide();
    for (Routine& routine : reading_.routines) {
      // Users come first, since they decide what their operands are.
      for (auto at = routine.instructions.rbegin(); at != routine.instructions.rend(); ++at) {
        if (isPlumbing_[*at]) continue;
        if (const auto landmark = landmarkAt(*at)) routine.landmarks.push_back(*landmark);
      }
      std::reverse(routine.landmarks.begin(), routine.landmarks.end());
    }
  }

 private:
  using Kind = Landmark::Kind;
  struct Operands {
    Word a = nowhere;
    Word b = nowhere;
  };

  Op opAt(Word at) const { return static_cast<Op>(image_.code[at]); }
  bool holds(Word at, Op op) const { return code_.holds(at, op); }
  bool isArithmetic(Word at) const {
    return holds(at, Op::Add) || holds(at, Op::Sub) || holds(at, Op::Mult) || holds(at, Op::Div) ||
           holds(at, Op::Mod);
  }

  // A function may stand in the middle of other code, which then jumps over it.
  void divide() {
    std::vector<std::pair<Word, int32_t>> interrupted;  // where a routine goes on
    reading_.routines.emplace_back();
    int32_t current = 0;
    for (const Item& item : image_.items) {
      if (item.kind != Item::Kind::Instruction) {
        stack_.clear();
        continue;
      }
      const Word at = item.address;
      if (!interrupted.empty() && interrupted.back().first <= at) {
        current = interrupted.back().second;
        interrupted.pop_back();
      }
      const sanitizer::CodeMap::Place& place = code_.placeOf(at);
      const bool isEntry = place.isFunction || (place.isTaken && code_.needsFrame(at));
      if (at > 0 && place.address == at && isEntry) {
        if (holds(at - 2, Op::B) && image_.code[at - 1] > at) {
          interrupted.emplace_back(image_.code[at - 1], current);
        }
        current = static_cast<int32_t>(reading_.routines.size());
        reading_.routines.push_back({.entry = at});
      }
      reading_.routines[current].instructions.push_back(at);
      reading_.routineAt[at] = current;
      if (item.op == Op::New) reading_.laysObjects = false;
      follow(at);
    }
  }

  Word pop() {
    if (stack_.empty()) return nowhere;
    const Word top = stack_.back();
    stack_.pop_back();
    return top;
  }

  void follow(Word at) {
    const Op op = opAt(at);
    if (op == Op::Srv) {
      rv_ = pop();
    } else if (op == Op::Lrv) {
      stack_.push_back(rv_);
    } else if (op == Op::Copy) {
      const Word top = pop();
      stack_.insert(stack_.end(), {top, top});
    } else if (op == Op::Swap) {
      const Word b = pop();
      const Word a = pop();
      stack_.insert(stack_.end(), {b, a});
    } else if (op != Op::Hoff) {
      Operands& taken = operands_[at];
      if (infoOf(op).pops > 0) taken.b = pop();
      if (infoOf(op).pops > 1) taken.a = pop();
      for (const Word operand : {taken.a, taken.b}) {
        if (operand != nowhere) reading_.userOf[operand] = at;
      }
      // How much these take is not known here.
      if (op == Op::Js || op == Op::New) stack_.clear();
      if (op == Op::Js || infoOf(op).pushes > 0) stack_.push_back(at);
    }
  }

  void hide(Word at) {
    if (at != nowhere) isPlumbing_[at] = true;
  }

  // Takes the offsets off an address, and gives what they are added to.
  Word baseOf(Word address, Landmark& access) {
    for (; isArithmetic(address); hide(access.offsetAt)) {
      const auto [a, b] = operands_[address];
      const bool offsetIsLast = code_.isPushedNumber(b);
      if (!offsetIsLast && !code_.isPushedNumber(a)) break;
      hide(address);
      access.operatorAt = address;
      access.offsetAt = offsetIsLast ? b : a;
      const Word offset = image_.code[access.offsetAt + 1];
      const bool subtracts = holds(address, Op::Sub) && offsetIsLast;
      access.isGarbled = access.isGarbled || !(subtracts || holds(address, Op::Add));
      access.number = (subtracts ? wrappingSub : wrappingAdd)(access.number, offset);
      address = offsetIsLast ? a : b;
    }
    if (isArithmetic(address) || holds(address, Op::Push)) hide(address);
    return address;
  }

  // A load at offset 0 that is used as an address follows a link, or finds a dispatch table.
  Landmark accessAt(Word at, Kind kind) {
    Landmark access{kind, opAt(at), at};
    access.baseAt = baseOf(operands_[at].b, access);
    int32_t hops = 0;
    Word base = access.baseAt;
    for (; holds(base, Op::Lw); ++hops) {
      Landmark link;
      const Word next = baseOf(operands_[base].b, link);
      if (link.number != 0) break;
      hide(base);
      base = next;
    }
    if (holds(base, Op::Lfp)) access.hops = hops;
    return access;
  }

  std::optional<Landmark> landmarkAt(Word at) {
    const Op op = opAt(at);
    const auto [a, b] = operands_[at];
    if (isArithmetic(at)) return Landmark{Kind::Arithmetic, op, at};
    switch (op) {
      case Op::Push: {
        const Word user = reading_.userOf[at];
        return Landmark{
            .kind = code_.isPushedNumber(at) ? Kind::Constant : Kind::Label,
            .at = at,
            .number = image_.code[at + 1],
            .isTested = user != nowhere && infoOf(opAt(user)).operand == OperandKind::Label};
      }
      case Op::Lw: return accessAt(at, Kind::Load);
      case Op::Sw: {
        Landmark store = accessAt(at, Kind::Store);
        if (holds(store.baseAt, Op::Lhp)) store.kind = Kind::Lay;
        return store;
      }
      case Op::Js: {
        if (holds(b, Op::Lra)) return std::nullopt;
        const bool isLoaded = holds(b, Op::Lw) || holds(b, Op::Lc);
        Landmark call =
            isLoaded ? accessAt(b, Kind::Call) : Landmark{.kind = Kind::Call, .offsetAt = b};
        call.op = isLoaded ? Op::Lw : Op::Push;
        call.at = at;
        hide(b);
        return call;
      }
      case Op::Shp: {
        Landmark advance;
        baseOf(b, advance);
        return std::nullopt;
      }
      case Op::New:
        hide(a);
        hide(b);
        return Landmark{.kind = Kind::New,
                        .op = op,
                        .at = at,
                        .number = code_.isPushedNumber(a) ? image_.code[a + 1] : 0,
                        .offsetAt = code_.isPushedNumber(a) ? a : nowhere};
      case Op::Beq:
      case Op::Bleq:
      case Op::Blt: return Landmark{Kind::Test, op, at};
      case Op::B: return Landmark{Kind::Jump, op, at};
      case Op::Print: return Landmark{Kind::Print, op, at};
      default: return std::nullopt;
    }
  }

  const Image& image_;
  const sanitizer::CodeMap& code_;
  Reading& reading_;
  std::vector<Operands> operands_;
  std::vector<bool> isPlumbing_;
  std::vector<Word> stack_;  // the instructions that gave its words
  Word rv_ = nowhere;
};

}  // namespace

Reading::Reading(const Image& image, const sanitizer::CodeMap& code)
    : routineAt(image.size(), -1), userOf(image.size(), nowhere) {
  Reader(image, code, *this).read();
}

}  // namespace fool::comparison
