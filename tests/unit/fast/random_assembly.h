#pragma once

// Seeded assembly that keeps running for a while, and then does what no compiler would.

#include <cstdint>
#include <random>
#include <string>
#include <string_view>

#include "compiler/source/concat.h"
#include "machine/assembler.h"

namespace fool::testing {

class RandomAssembly {
 public:
  explicit RandomAssembly(uint32_t seed) : random_(seed) {}

  int below(int limit) { return static_cast<int>(random_() % static_cast<uint32_t>(limit)); }

  // A loop over a frame of variables, with functions to call. Variables -1 to -4 hold numbers, -5 a
  // collected object, -6 a counted object, -7 an array and -8 the frame's own address.
  std::string program() {
    text_ =
        "push 0 cfp push 1 push 2 push 3 push 4 push 7 push 8 push 2 push table new "
        "alloc table push 5 array lfp loop: ";
    statements(3 + below(8), 2);
    text_ += "lfp push -1 add lw push 1 add lfp push -1 add sw b loop\n";
    for (int function = 0; function < functions; ++function) {
      callable_ = function;
      text_ += concat("f", function, ": cfp lra ");
      inFunction_ = true;
      number(2);
      text_ += "srv sra pop pop sfp lrv lra js\n";
    }
    return text_ + ".word 1 .word 0 .word 2 table: f0 f1 f2\n";
  }

  // Changes, drops or adds an instruction, or bends a jump.
  void mutate(Image& image) {
    image.debug.reset();
    const int index = below(static_cast<int>(image.items.size()));
    Item item = image.items[index];
    if (item.kind == Item::Kind::Definition) return mutate(image);
    const auto place = image.items.begin() + index;
    const LabelId label{below(image.labels.size())};
    switch (below(4)) {
      case 0: image.items.erase(place); break;
      case 1:
        place->number = wrappingAdd(place->number, below(2) == 0 ? 1 : -1);
        if (place->label) place->label = label;
        break;
      case 2:
        // Into the middle of what would be fused.
        image.items.insert(place, {Item::Kind::Definition, Op::Halt, false, label});
        break;
      default:
        item = {Item::Kind::Instruction, static_cast<Op>(below(std::size(opTable)))};
        if (infoOf(item.op).operand == OperandKind::Label) item.label = label;
        item.number = below(9) - 4;
        image.items.insert(place, item);
    }
    link(image);
  }

 private:
  static constexpr int functions = 3;

  std::string_view oneOf(std::initializer_list<std::string_view> choices) {
    return choices.begin()[below(static_cast<int>(choices.size()))];
  }
  std::string newLabel() { return concat("l", labels_++); }

  // Directly, or through a pointer that the translator cannot see through.
  void addressOf(int variable) {
    text_ += inFunction_ ? "lfp lw " : below(4) == 0 ? "lfp push -8 add lw " : "lfp ";
    text_ += concat("push ", -variable, " add ");
  }
  void load(int variable) {
    addressOf(variable);
    text_ += "lw ";
  }
  void store(int variable) {
    addressOf(variable);
    text_ += "sw ";
  }
  void smallIndex(int limit) {
    load(1);
    text_ += concat("push 32767 mod copy mult push ", limit, " mod ");
  }

  void call(int depth) {
    text_ += "lfp ";
    number(depth - 1);
    text_ += inFunction_ ? "lfp lw " : "lfp ";
    if (below(2) == 0) {
      text_ += concat("push f", below(callable_), " js ");
    } else {
      smallIndex(callable_);
      text_ += oneOf({"push table add lc js ", "push table add lc stm ltm js "});
    }
  }

  void branch(int depth, const std::string& target) {
    number(depth - 1);
    number(depth - 1);
    text_ += concat(oneOf({"beq ", "bleq ", "blt "}), target, " ");
  }

  // Code that pushes one number.
  void number(int depth) {
    switch (depth <= 0 ? below(4) : below(14)) {
      case 0: text_ += concat("push ", oneOf({"0", "1", "-1", "5", "2147483647"}), " "); break;
      case 1:
      case 2: load(1 + below(4)); break;
      case 3: text_ += inFunction_ ? "lfp push 1 add lw " : oneOf({"lrv ", "lra ", "lhp "}); break;
      case 4:
      case 5:
      case 6:
        number(depth - 1);
        number(depth - 1);
        text_ += oneOf({"add ", "sub ", "mult ", "swap sub ", "swap pop ", "srv lrv add ",
                        "bit.and ", "add push 3 div ", "bit.or ",
                        "copy mult push 2 mult push 1 add div ", "push 7 mod push 9 add mod "});
        break;
      case 7: {
        const std::string yes = newLabel();
        const std::string end = newLabel();
        branch(depth, yes);
        text_ += concat("push 0 b ", end, " ", yes, ": push 1 ", end, ": ");
        break;
      }
      case 8:
        text_ += concat("push ", 1 + below(2), " ");
        load(5);
        text_ += "hoff add lw ";
        break;
      case 9:
        load(7);
        smallIndex(5);
        text_ += "aload ";
        break;
      case 10:
        // A temporary that is read, or overwritten, through its address.
        number(depth - 1);
        text_ += oneOf({"lfp cfp lfp push 1 add lw swap sfp add ",
                        "lfp cfp push 9 lfp push 1 add sw sfp ",
                        "lfp cfp lfp copy push 0 mult add push 1 add lw swap sfp sub "});
        break;
      case 11:
        number(depth - 1);
        text_ += "copy ";
        store(2 + below(3));
        break;
      default: callable_ > 0 ? call(depth) : number(0);
    }
  }

  void statements(int count, int depth) {
    for (int i = 0; i < count; ++i) statement(depth);
  }

  void statement(int depth) {
    switch (below(depth > 0 ? 12 : 10)) {
      case 0:
        number(2);
        text_ += "print pop ";
        break;
      case 1: {
        const int fields = 2 + below(4);
        for (int field = 0; field < fields; ++field) number(1);
        text_ += concat("push ", fields, " push table new ");
        store(5);
        break;
      }
      case 2:
        text_ += "alloc table ";
        if (below(2) == 0) {
          load(6);
          text_ += "retain swap copy srv push 1 add sw lrv ";
        }
        load(6);
        text_ += "release ";
        store(6);
        break;
      case 3:
        load(7);
        smallIndex(5);
        number(1);
        text_ += "astore ";
        break;
      case 4:
        smallIndex(40);
        text_ += oneOf({"array release ", "refarray retain copy release release ", "gc.array pop ",
                        "gc.refarray lw srv "});
        break;
      case 5:
        number(1);
        load(5);
        text_ += "push 2 add sw ";
        break;
      case 6:
        number(1);
        text_ += oneOf({"sra ", "srv ", "lhp sw ", "lhp sw lhp push 1 add shp "});
        break;
      case 10:
      case 11: {
        const std::string end = newLabel();
        branch(2, end);
        statements(1 + below(2), depth - 1);
        text_ += end + ": ";
        break;
      }
      default: number(3); store(2 + below(3));
    }
    text_ += '\n';
  }

  std::mt19937 random_;
  std::string text_;
  int labels_ = 0;
  int callable_ = functions;  // a function calls only those before it
  bool inFunction_ = false;
};

}  // namespace fool::testing
