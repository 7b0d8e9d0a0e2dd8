// Where to look, for each way in which a lockstep can end.

#include "tools/compare/diagnosis.h"

#include <algorithm>

#include "compiler/source/concat.h"

namespace fool::comparison {

Diagnosis::Diagnosis(const SourceIndex& sourceIndex, const Alignment& alignment,
                     const Lockstep& run, const SourceText& assembly)
    : sourceIndex_(sourceIndex),
      ast_(sourceIndex.ast),
      alignment_(alignment),
      run_(run),
      source_(run.source()),
      tracked_(run.tracked()),
      assembly_(assembly) {}

Explanation Diagnosis::explain() const {
  if (Suspicion found = checkCallees()) return *found;
  const Trail trail = trailOf(run_.activations().size() - 1);
  if (Suspicion found = checkRepeat(trail)) return *found;
  const Ending::Kind kind = run_.ending().kind;
  if (kind == Ending::Kind::Argument || kind == Ending::Kind::Receiver) {
    const BodyId callee = SourceIndex::bodyOf(FunctionId{source_.event().value.number});
    if (Suspicion found = checkArgumentOrder(trail)) return *found;
    if (Suspicion found = checkCallee(trail.activation, callee, tracked_.registers().ip))
      return *found;
  }
  if (Suspicion found = scan(trail)) return *found;
  return explainEnding(trail);
}

Explanation Diagnosis::explainEnding(const Trail& trail) const {
  const Ending& ending = run_.ending();
  const Action& action = *source_.event().action;
  const Moment last = lastMomentIn(trail, {});
  switch (ending.kind) {
    case Ending::Kind::Argument:
      return wrongValue(trail, ast_.exprs[action.expr].arguments[ending.index], ending.found);
    case Ending::Kind::Receiver:
      return blame(last, nowhere, action.span, "wrong-receiver",
                   concat(quoted(action.span), " should get ", shown(ending.expected),
                          " as its object, but ", lineOf(instructionAt(last)), " passes ",
                          shownWord(ending.found, ending.expected)),
                   "a method's access link is its object");
    case Ending::Kind::Result:
    case Ending::Kind::Printed: {
      const ExprId id =
          ast_.exprs[action.expr].kind == Expr::Kind::Print && action.result != action.a
              ? ast_.exprs[action.expr].left
              : action.expr;
      const Moment made = lastMomentIn(trail, sourceIndex_.spanOf(id));
      const bool wasRight = ending.kind == Ending::Kind::Result &&
                            made.index < trail.steps.size() &&
                            run_.fits(ending.expected, trail.steps[made.index].top);
      if (!wasRight) return wrongValue(trail, id, ending.found);
      return blame(last, nowhere, action.span, "wrong-value",
                   shouldBe(last, id, "returns", ending.found),
                   "save the result with `stm` (or `srv`) before the frame is popped, and push it "
                   "again afterwards");
    }
    case Ending::Kind::Field: return explainField(trail);
    case Ending::Kind::Stored: {
      const Span span = ending.action->span;
      const ExprId target = ending.action->expr;
      const Moment store = lastMomentIn(trail, span);
      for (const Stmt& stmt : ast_.stmts) {
        if (stmt.target != target || store.index < 2) continue;
        const Moment made = lastMomentIn(trail, sourceIndex_.spanOf(stmt.value));
        const Word top = trail.steps[made.index].top;
        if (!run_.fits(ending.expected, top)) return wrongValue(trail, stmt.value, top);
      }
      return blame(store, nowhere, span, "missing-code",
                   concat(quoted(span), " should store ", shown(ending.expected, target),
                          ", but your assembly does not"));
    }
    case Ending::Kind::Faults: return explainFault(trail);
    default: return explainSurprise(trail);
  }
}

// The same call or print comes again, and the code has one more of them than the source.
Suspicion Diagnosis::checkRepeat(const Trail& trail) const {
  const ExprId repeated = run_.ending().repeated;
  if (!repeated) return {};
  const Op op = sourceIndex_.isCall(repeated) ? Op::Js : Op::Print;
  const auto isExtra = [&](const Landmark& landmark) {
    return tracked_.code().holds(landmark.at, op) && alignment_.matchAt(landmark.at) == nullptr;
  };
  const Reading& reading = alignment_.reading();
  const Word entry = run_.activations()[trail.activation].entry;
  const std::vector<Landmark>& landmarks = reading.routines[reading.routineAt[entry]].landmarks;
  if (std::none_of(landmarks.begin(), landmarks.end(), isExtra)) return {};

  // It takes a test to need an operand twice. Which one it is shows in the order of the source.
  ExprId whole;
  for (ExprId id = sourceIndex_.settings[repeated].parent; id;
       id = sourceIndex_.settings[id].parent) {
    const Expr& expr = ast_.exprs[id];
    if (expr.kind != Expr::Kind::Binary || !(isComparison(expr.op) || isLogical(expr.op))) continue;
    if (!whole || valueOf(trail, id).isSet()) whole = id;
    if (expr.op != Operator::Equal && valueOf(trail, id).isSet()) break;
  }
  const Moment last = lastMomentIn(trail, {});
  return blame(last, nowhere, sourceIndex_.spanOf(whole ? whole : repeated), "evaluated-twice",
               concat(quoted(sourceIndex_.spanOf(repeated)), " should run once, but ",
                      lineOf(instructionAt(last)), " runs it again",
                      whole ? concat(": the code for ", quoted(sourceIndex_.spanOf(whole)),
                                     " evaluates an operand twice")
                            : ""),
               "visit each operand once; for `a >= b`, write the code of `b`, then the code of "
               "`a`, then `bleq`");
}

// With `&&` or `||` evaluating both sides, the left one's value waits on the stack for the right.
bool Diagnosis::showsEagerness() const {
  const Trail trail = trailOf(run_.activations().size() - 1);
  for (ExprId id = source_.event().action->expr; sourceIndex_.settings[id].parent;
       id = sourceIndex_.settings[id].parent) {
    const Expr& whole = ast_.exprs[sourceIndex_.settings[id].parent];
    if (whole.right != id || whole.kind != Expr::Kind::Binary || !isLogical(whole.op)) continue;
    const Value left = valueOf(trail, whole.left);
    if ((left.number != 0) == (whole.op == Operator::And)) continue;
    const auto after =
        trail.steps.subspan(lastMomentIn(trail, sourceIndex_.spanOf(whole.left)).index);
    if (after.empty() || !run_.fits(left, after[0].top)) return false;
    const Op last = static_cast<Op>(run_.machine().image().code[after[0].instruction]);
    if (infoOf(last).pops > 1 && infoOf(last).pushes == 0) return false;
    return std::none_of(after.begin(), after.end(),
                        [&](const TraceEntry& step) { return step.sp > after[0].sp; });
  }
  return true;
}

Suspicion Diagnosis::checkArgumentOrder(const Trail& trail) const {
  const Action& call = *source_.event().action;
  const std::vector<ExprId>& arguments = ast_.exprs[call.expr].arguments;
  if (run_.ending().kind != Ending::Kind::Argument) return {};
  std::vector<Word> words;
  for (size_t index = 0; index < arguments.size(); ++index) {
    const Word address = run_.addressOfArgument(call.expr, index);
    const Word count = valueOf(trail, arguments[index]).isFunction() ? 2 : 1;
    for (Word word = 0; word < count; ++word) words.push_back(run_.machine().load(address + word));
  }
  for (const ExprId argument : arguments) {
    const Value value = valueOf(trail, argument);
    const auto word =
        std::find_if(words.begin(), words.end(), [&](Word w) { return run_.fits(value, w); });
    if (word == words.end()) return {};
    if (!value.isFunction()) words.erase(word);
  }

  const Ending& ending = run_.ending();
  const FunctionId callee{source_.event().value.number};
  const ExprId argument = arguments[ending.index];
  const Moment site = lastMomentIn(trail, {});
  Explanation result = blame(
      site, nowhere, call.span, "swapped-arguments",
      concat(quoted(call.span), " should pass ", shown(ending.expected, argument), " as `",
             sourceIndex_.nameOf(ast_.functions[callee].parameters[ending.index]), "`, but ",
             lineOf(instructionAt(site)), " passes ",
             shownWord(ending.found, ending.expected, argument), ": the arguments are swapped"),
      "push the arguments from the last to the first, so that the first is at offset 1");
  result.isProof = true;
  return result;
}

Explanation Diagnosis::explainField(const Trail& trail) const {
  const Ending& ending = run_.ending();
  const Object& object = source_.objectOf(ending.object);
  const Expr& creation = ast_.exprs[object.madeBy];
  const VariableId field = sourceIndex_.names.classes[object.type].fields[ending.index];
  if (!creation.arguments.empty() && valueOf(trail, object.madeBy).isSet()) {
    const ExprId argument = creation.arguments[ending.index];
    const Moment made = lastMomentIn(trail, sourceIndex_.spanOf(argument));
    const Word top = made.index < trail.steps.size() ? trail.steps[made.index].top : ending.found;
    if (!run_.fits(ending.expected, top)) return wrongValue(trail, argument, top);
  }

  const Word address = object.address + alignment_.layout().fieldOffset(ending.index);
  const Moment made = lastMomentIn(trail, creation.span);
  if (Suspicion found = checkStores(made, field, address)) return *found;
  const sanitizer::Origin word = tracked_.tracker.originAt(address);
  const Word guilty = creation.arguments.empty() ? word.madeAt() : word.writtenAt();
  const Span place = alignment_.originOf(guilty).span;
  return blame(made, guilty, creation.arguments.empty() && !place.empty() ? place : creation.span,
               "wrong-object",
               concat("the field `", sourceIndex_.nameOf(field), "` of ", quoted(creation.span),
                      " should be ", shown(ending.expected), ", but ", lineOf(guilty), " makes it ",
                      shownWord(ending.found, ending.expected)));
}

// The sanitizer or the machine has stopped an instruction. It may be part of a load or a call.
Explanation Diagnosis::explainFault(const Trail& trail) const {
  const Problem& fault = *run_.machine().fault();
  const std::string finding = withSourceNames(fault.message);
  const Moment here{trail, run_.traceOf(trail.activation).size()};
  const Word ip = tracked_.registers().ip;
  Word user = ip;
  while (run_.machine().image().isInstruction(user) && alignment_.matchAt(user) == nullptr) {
    user = alignment_.reading().userOf[user];
  }

  const Match* const match = alignment_.matchAt(user);
  const bool isAccess =
      fault.code != Code::UnbalancedStack && match != nullptr && match->expected.expr &&
      (match->found.kind == Landmark::Kind::Load || match->found.kind == Landmark::Kind::Store ||
       match->found.kind == Landmark::Kind::Call);
  if (isAccess && !tracked_.intendedMemory()) {
    const Expected& wanted = match->expected;
    const std::string opening =
        concat(quoted(wanted.span), " fails at ", lineOf(ip), " (", finding, ")");
    const Action& next = *source_.event().action;
    Suspicion found;
    if (wanted.variable || wanted.function ||
        (wanted.isRequired() && sourceIndex_.isCall(wanted.expr))) {
      found = checkAddress(here, *match, opening);
    }
    if (!found && next.expr == wanted.expr && sourceIndex_.isCall(next.expr)) {
      found = checkTarget(here, next, opening);
    }
    if (!found && !sourceIndex_.isCall(wanted.expr))
      found = checkLinks(trail.activation, wanted.hops);
    if (!found && wanted.variable && sourceIndex_.isField(wanted.variable) &&
        fault.code != Code::OutsideFrame) {
      found = checkObject(here, *match, opening);
    }
    if (found) return *found;
  }

  Span place = alignment_.originOf(ip).span;
  if (place.empty()) place = source_.event().action->span;
  Explanation result = blame(here, ip, place, "", "", withSourceNames(fault.help));
  result.cause = infoOf(fault.code).id;
  result.message =
      concat(quoted(place).size() > 3 ? concat(within(place), "at ", quoted(place), ", ") : "",
             "your assembly fails at line ", lineNumberOf(ip), ": ", finding);
  return result;
}

// Every value was right, but the assembly does not go on as the source does.
Explanation Diagnosis::explainSurprise(const Trail& trail) const {
  const Ending& ending = run_.ending();
  const Event& next = source_.event();
  const Moment last = lastMomentIn(trail, {});
  const auto due = [&]() -> std::string {
    const std::string what = quoted(next.action->span);
    switch (next.kind) {
      case Event::Kind::Call: return concat(what, " should be called next");
      case Event::Kind::Print: return concat(what, " should print ", shown(next.value));
      case Event::Kind::DividesByZero: return concat(what, " should stop with a division by zero");
      case Event::Kind::Return: return "the call should return";
      default: return "the program should end";
    }
  };
  const auto instead = [&]() -> std::string {
    switch (ending.kind) {
      case Ending::Kind::Calls:
        return withSourceNames(concat("calls `", tracked_.callName(tracked_.calls().depth()), "`"));
      case Ending::Kind::Returns: return "returns";
      case Ending::Kind::Prints: return concat("prints ", ending.found);
      case Ending::Kind::Halts: return "ends the program";
      default: return "keeps running and never gets there";
    }
  };

  const bool isExtra = next.kind == Event::Kind::Return || next.kind == Event::Kind::End;
  Span place = isExtra ? alignment_.originOf(instructionAt(last)).span : Span{};
  if (place.empty()) place = next.action->span;
  const bool isOutput = ending.kind == Ending::Kind::Prints || next.kind == Event::Kind::Print;
  return blame(last, nowhere, place, isOutput ? "wrong-output" : "missing-code",
               concat(due(), ", but ", lineOf(instructionAt(last)), " ", instead()));
}

}  // namespace fool::comparison
