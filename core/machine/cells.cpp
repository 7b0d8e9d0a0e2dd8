// Frames of cells, as the Munich machine has them. `fp` points at cell 0, the last argument, and
// `rv` holds the number of arguments. With two of them:
//
//   fp + 4   the caller's fp      fp + 1   cell -1
//   fp + 3   the caller's rv      fp       cell 0
//   fp + 2   return address       fp - 1   cell 1, the first local

#include <algorithm>

#include "machine/machine.h"

namespace fool {

// The top `popped` words are on their way out, and are no cells.
bool Machine::findCell(Word cell, Word popped, Word& address) {
  const int64_t place = int64_t{registers_.fp} - cell;
  const bool exists = int64_t{cell} + registers_.rv > 0 && place >= registers_.sp + popped &&
                      place < memory_.size();
  address = static_cast<Word>(place);
  return exists || refuseCell(cell, popped);
}

bool Machine::callWithCells(Word arguments, Word& next) {
  Registers& r = registers_;
  const int64_t held = std::min<int64_t>(cellsHeld(), memory_.size() - r.sp);
  if (arguments < 0 || arguments >= held) return refuseUnderflow(int64_t{arguments} + 1);
  const Word returnAddress = r.ip + infoOf(Op::CellCall).size();
  if (!jump(peek(0), next)) return false;

  pop();
  r.sp -= cellLinks;
  memory_.extendStack(r.sp);
  std::copy_n(&peek(cellLinks), arguments, &peek(0));
  peek(arguments) = r.ra = returnAddress;
  peek(arguments + 1) = r.rv;
  peek(arguments + 2) = r.fp;
  r.fp = r.sp;
  r.rv = arguments;
  return true;
}

bool Machine::returnFromCells(Word cells, Word& next) {
  Registers& r = registers_;
  const bool hasLinks = cells >= 0 && cells < memory_.size() - r.sp - cellLinks;
  if (!hasLinks || cellsHeld() != cells + 1) return refuseReturn(cells);
  if (!jump(peek(cells + 1), next)) return false;

  const Word result = peek(0);
  r.sp += cells + 2;
  r.rv = pop();
  r.fp = pop();
  push(result);
  return true;
}

}  // namespace fool
