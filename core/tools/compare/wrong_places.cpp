// Why the wrong word was read or the wrong function called: offsets, links, objects and tables.

#include <algorithm>
#include <set>
#include <utility>

#include "compiler/source/concat.h"
#include "tools/compare/diagnosis.h"
#include "tools/compare/tables.h"

namespace fool::comparison {
namespace {

// Of a deep stack, only this many calls are searched for a cause.
constexpr size_t mostCallers = 64;

}  // namespace

// Holds the offset and the number of links, as they stand in the code, against the layout.
Suspicion Diagnosis::checkAddress(Moment at, const Match& access,
                                  const std::string& opening) const {
  const auto& [expected, found] = access;
  const bool isDirect = found.kind == Landmark::Kind::Call && found.op == Op::Push;
  if (isDirect || found.offsetAt == nowhere) return {};
  const bool isMethod =
      found.kind == Landmark::Kind::Call && !expected.variable && !expected.function;
  const std::string name =
      concat("`",
             expected.variable ? sourceIndex_.nameOf(expected.variable)
                               : std::string(ast_.text(ast_.exprs[expected.expr].name)),
             "`");

  if (expected.hops >= 0 && found.hops >= 0 && found.hops != expected.hops) {
    return blame(
        at, found.baseAt, expected.span, "static-chain",
        concat(opening, ": the static chain is too ", found.hops < expected.hops ? "short" : "long",
               ", with ", counted(found.hops, "access link"), " where ", name, " needs ",
               expected.hops, holderOf(at, access)),
        "follow one link with `lw` for each nesting level between the use and the "
        "declaration; for a method, the fields of its class are one level further out");
  }
  const bool hasWrongSign = found.number != expected.number &&
                            wrappingSub(0, found.number) == expected.number &&
                            tracked_.code().holds(found.operatorAt, Op::Sub);
  if (found.isGarbled || hasWrongSign) {
    return blame(at, found.operatorAt, expected.span, "wrong-offset",
                 concat(opening, ": the offset of ", name, " is not added to its base"));
  }
  if (found.number == expected.number) return {};
  const bool isField = expected.variable && sourceIndex_.isField(expected.variable);
  return blame(at, found.offsetAt, expected.span, "wrong-offset",
               concat(opening, ": the offset is ", found.number, holderOf(at, access), ", while ",
                      name, " is at ", expected.number),
               isMethod  ? "a method keeps the offset of the one that it overrides, and new ones "
                           "follow the inherited ones"
               : isField ? "a class's own fields follow the inherited ones, and a field that is "
                           "listed again keeps its offset"
                         : "the offsets of parameters go up from 1, and those of declarations go "
                           "down from -2; each takes one offset for every word that it pushes");
}

// ", which is `h`'s", if the source has something at the place that the code reads.
std::string Diagnosis::holderOf(Moment at, const Match& access) const {
  const auto& [expected, found] = access;
  const AssumedLayout& layout = alignment_.layout();
  const auto holder = [](std::string_view name) { return concat(", which leads to `", name, "`"); };
  const Frame* frame = frameFor(at.trail, expected.expr);
  if (frame == nullptr) return {};
  const ExprId object = ast_.exprs[expected.expr].left;
  const bool isMethod =
      found.kind == Landmark::Kind::Call && !expected.variable && !expected.function;
  const bool reachesObject =
      found.hops == sourceIndex_.bodies[frame->body].depth && frame->self.isSet();

  if (isMethod || reachesObject || (expected.hops < 0 && object)) {
    const Value self = expected.hops < 0 && object ? valueOf(at.trail, object) : frame->self;
    if (self.tag != Value::object) return {};
    const ClassEntry& type = sourceIndex_.names.classes[source_.objectOf(self).type];
    if (isMethod) {
      const bool isInside = isBelow(found.number, static_cast<Word>(type.methods.size()));
      return isInside ? holder(sourceIndex_.nameOf(SourceIndex::bodyOf(type.methods[found.number])))
                      : "";
    }
    for (const VariableId field : type.fields) {
      if (layout.variables[field] == found.number) return holder(sourceIndex_.nameOf(field));
    }
    return {};
  }
  if (found.hops < 0 || found.hops > sourceIndex_.bodies[frame->body].depth) return {};
  for (int32_t hop = 0; hop < found.hops; ++hop) frame = &source_.frames()[frame->link];
  const Body& body = sourceIndex_.bodies[frame->body];
  for (const VariableId id :
       body.function ? ast_.functions[body.function].parameters : std::vector<VariableId>{}) {
    if (layout.variables[id] == found.number) return holder(sourceIndex_.nameOf(id));
  }
  for (const StmtId id : body.declarations) {
    const Stmt& stmt = ast_.stmts[id];
    if (stmt.variable && layout.variables[stmt.variable] == found.number) {
      return holder(sourceIndex_.nameOf(stmt.variable));
    }
    if (stmt.function &&
        isBelow(layout.functions[stmt.function] - found.number, layout.conventions.functionWords)) {
      return holder(sourceIndex_.nameOf(SourceIndex::bodyOf(stmt.function)));
    }
  }
  return {};
}

// The load is written as it should be. So a link leads elsewhere, or the word itself is wrong.
Suspicion Diagnosis::checkWord(Moment at, const Match& load, const std::string& opening) const {
  const VariableId variable = load.expected.variable;
  if (Suspicion found = checkLinks(at.trail.activation, load.expected.hops)) return found;
  if (!variable || at.index == 0) return {};
  const Word address = at.trail.steps[at.index - 1].top;
  if (Suspicion found = checkStores(at, variable, address)) return found;
  if (sourceIndex_.isField(variable)) return checkObject(at, load, opening);

  const ExprId initializer = ast_.variables[variable].initializer;
  const Frame* frame = frameFor(at.trail, load.expected.expr);
  if (!initializer || frame == nullptr) return {};
  for (int32_t hop = 0; hop < load.expected.hops; ++hop) frame = &source_.frames()[frame->link];
  size_t owner = at.trail.activation;
  while (run_.activations()[owner].frame > frame - source_.frames().data()) --owner;
  const Trail trail = trailOf(owner);
  if (owner < at.trail.activation) {
    if (Suspicion found = scan(trail)) return found;
  }
  const Value value = valueOf(trail, initializer);
  const Moment made = lastMomentIn(trail, sourceIndex_.spanOf(initializer));
  if (value.isSet() && made.index < trail.steps.size() &&
      !run_.fits(value, trail.steps[made.index].top)) {
    return wrongValue(trail, initializer, trail.steps[made.index].top);
  }
  return blame(at, nowhere, load.expected.span, "wrong-offset",
               concat(opening, ": that word is not the one that its declaration pushed"),
               "each declaration must push exactly one word for each offset that it takes");
}

// An assignment to the variable may have gone elsewhere, or one to another may have come here.
Suspicion Diagnosis::checkStores(Moment at, VariableId variable, Word address) const {
  const Word writer = tracked_.tracker.originAt(address).writtenAt();
  for (const Match& store : alignment_.matches()) {
    if (store.found.kind != Landmark::Kind::Store) continue;
    if (store.found.at != writer && store.expected.variable != variable) continue;
    const std::string opening =
        concat(quoted(store.expected.span), " stores its value in the wrong word");
    if (Suspicion found = checkAddress(at, store, opening)) return found;
  }
  return {};
}

// The tables, and the objects that the live calls have made.
Suspicion Diagnosis::checkLaying() const {
  for (size_t activation = 0; activation < std::min(run_.activations().size(), mostCallers);
       ++activation) {
    const Trail trail = trailOf(activation);
    for (size_t index = 0; index < trail.steps.size(); ++index) {
      if (Suspicion found = checkAdvance({trail, index})) return found;
    }
  }
  return {};
}

Suspicion Diagnosis::checkObject(Moment at, const Match& load, const std::string& opening) const {
  if (Suspicion found = checkLaying()) return found;
  const ExprId holder = ast_.exprs[load.expected.expr].left;
  const Frame* const frame = frameFor(at.trail, load.expected.expr);
  if (frame == nullptr) return {};
  const Value self = holder ? valueOf(at.trail, holder) : frame->self;
  if (self.tag != Value::object) return {};
  const Object& object = source_.objectOf(self);
  const Span made = sourceIndex_.spanOf(object.madeBy);
  const Word guilty = object.instruction != nowhere
                          ? object.instruction
                          : tracked_.tracker.originAt(object.address).writtenAt();
  const Value value = valueOf(at.trail, load.expected.expr);
  const AssumedLayout& layout = alignment_.layout();

  const std::string reader = within(load.expected.span) + opening;
  Explanation result = blame(
      at, guilty, made, "wrong-object",
      concat(quoted(made), " does not lay out its fields where they are read: ", reader),
      "`new` stores one word for each field, the inherited ones too, and then the table's address");
  for (int32_t position = 0; position < static_cast<int32_t>(object.fields.size()); ++position) {
    const Word offset = layout.fieldOffset(position);
    const Word word = run_.machine().load(wrappingAdd(object.address, offset));
    if (offset == load.expected.number || !object.isChecked || !run_.fits(value, word)) continue;
    result = blame(at, guilty, made, "field-order",
                   concat(quoted(made), " stores its fields in the wrong order: `",
                          sourceIndex_.nameOf(load.expected.variable), "` goes to offset ", offset,
                          ", but is read at ", load.expected.number, "; so ", reader),
                   layout.conventions.courseObjects
                       ? "evaluate all the arguments, first to last, and then store them: "
                         "the last one goes to the lowest address, and the first one to offset -1"
                       : "push the fields in the order that `new` takes them");
    result.isProof = true;
    break;
  }
  return result;
}

// Each access link on the way must be the frame that the source's static chain leads to.
Suspicion Diagnosis::checkLinks(size_t activation, int32_t hops) const {
  const std::vector<Activation>& activations = run_.activations();
  for (; hops > 0 && activation > 0; --hops) {
    const Activation& inner = activations[activation];
    const Frame& frame = source_.frames()[inner.frame];
    if (sourceIndex_.names.isMethod(sourceIndex_.bodies[frame.body].function))
      break;  // its object was right
    size_t outer = activation;
    while (activations[outer].frame > frame.link) --outer;
    if (inner.link == (outer == 0 ? tracked_.calls().frameOf(0)->fp : activations[outer].sp)) {
      activation = outer;
      continue;
    }

    if (Suspicion found = checkPassedFunctions(activation - 1)) return found;
    const Trail caller = trailOf(activation - 1);
    Moment pushed = lastMomentIn(caller, {});
    const auto isLink = [&](const TraceEntry& step) {
      return step.sp == inner.sp && (tracked_.code().holds(step.instruction, Op::Lfp) ||
                                     tracked_.code().holds(step.instruction, Op::Lw));
    };
    while (pushed.index > 0 && !isLink(caller.steps[pushed.index])) --pushed.index;
    const Span call = source_.frames()[inner.frame - 1].next->span;
    return blame(
        pushed, nowhere, call, "static-chain",
        concat(quoted(call), " should get the frame of ", nameOf(source_.frames()[frame.link].body),
               " as its access link, but ", lineOf(instructionAt(pushed)), " gives another word"),
        "a function's access link is the frame that declares it: from `lfp`, follow one "
        "link with `lw` for each nesting level between the call and the declaration");
  }
  return {};
}

// Functions as values are not compared when they are passed, so their loads are looked at here.
Suspicion Diagnosis::checkPassedFunctions(size_t activation) const {
  for (size_t count = 0; count <= std::min(activation, mostCallers); ++count) {
    const Trail trail = trailOf(activation - count);
    for (size_t index = 0; index < trail.steps.size(); ++index) {
      const Match* const match = alignment_.matchAt(trail.steps[index].instruction);
      if (match == nullptr || match->found.kind != Landmark::Kind::Load) continue;
      const Expected& wanted = match->expected;
      const bool isFunction =
          wanted.function ||
          (wanted.variable && wordsOf(sourceIndex_.typing.typeOf(wanted.variable)) == 2);
      if (!isFunction || (sourceIndex_.isCall(wanted.expr) && valueOf(trail, wanted.expr).isSet()))
        continue;
      const std::string opening = concat(quoted(wanted.span), " reads the wrong function");
      if (Suspicion found = checkAddress({trail, index}, *match, opening)) return found;
    }
  }
  return {};
}

// A call may have gone to another function's code long before that shows.
Suspicion Diagnosis::checkCallees() const {
  const std::vector<Activation>& activations = run_.activations();
  std::set<std::pair<int32_t, Word>> seen;
  for (size_t callee = 1; callee < activations.size(); ++callee) {
    const BodyId body = source_.frames()[activations[callee].frame].body;
    const Word entry = activations[callee].entry;
    if (!seen.emplace(body.index, entry).second) continue;
    if (Suspicion found = checkCallee(callee - 1, body, entry)) return found;
  }
  return {};
}

Suspicion Diagnosis::checkCallee(size_t caller, BodyId body, Word entry) const {
  const Word right = alignment_.entryOf(body);
  const BodyId other = alignment_.bodyAt(entry);
  if (entry == right || right == nowhere) return {};
  if (other != body &&
      alignment_.likeness(body, entry).percent() >= alignment_.likeness(body, right).percent()) {
    return {};
  }
  const Trail trail = trailOf(caller);
  if (Suspicion found = scan(trail)) return found;

  const Action& call = *frameFor(trail, {})->next;
  const Moment site = lastMomentIn(trail, {});
  const std::string opening = concat(quoted(call.span), " should run ", nameOf(body), ", but ",
                                     lineOf(instructionAt(site)), " jumps to ",
                                     other && entry == alignment_.entryOf(other)
                                         ? nameOf(other)
                                         : concat("`", tracked_.code().nameOf(entry), "`"));
  if (Suspicion found = checkTarget(site, call, opening)) return found;

  const Match* const match = alignment_.matchAt(instructionAt(site));
  if (match != nullptr && match->found.op == Op::Push) {
    return blame(site, match->found.offsetAt, call.span, "wrong-function",
                 opening + ": the label is wrong");
  }
  for (const Match& label : alignment_.matches()) {
    const bool declaresIt = label.found.kind == Landmark::Kind::Label &&
                            label.expected.function == sourceIndex_.bodies[body].function;
    if (!declaresIt || label.found.number != entry) continue;
    return blame(
        site, label.found.at, label.expected.span, "wrong-function",
        concat("the declaration of ", nameOf(body), " pushes the wrong label, so ", opening));
  }
  return blame(site, nowhere, call.span, "wrong-function", opening);
}

// Why a call has not found its function's address.
Suspicion Diagnosis::checkTarget(Moment site, const Action& call,
                                 const std::string& opening) const {
  const Match* const match = alignment_.matchAt(instructionAt(site));
  if (match != nullptr && match->expected.expr == call.expr &&
      match->found.kind == Landmark::Kind::Call) {
    if (Suspicion found = checkAddress(site, *match, opening)) return found;
  }
  if (call.kind == Action::Kind::CallMethod) return checkDispatch(site, call, opening);
  if (Suspicion found = checkPassedFunctions(site.trail.activation)) return found;
  return checkLinks(site.trail.activation, call.hops);
}

// The right entry was read. So the object has another class's table, or its own table is wrong.
Suspicion Diagnosis::checkDispatch(Moment at, const Action& call,
                                   const std::string& opening) const {
  const ExprId receiver = ast_.exprs[call.expr].left;
  const Value self = receiver ? valueOf(at.trail, receiver) : frameFor(at.trail, {})->self;
  if (self.tag != Value::object || source_.objectOf(self).address == Object::unknown) return {};
  const Object& object = source_.objectOf(self);
  const std::string type = sourceIndex_.nameOf(object.type);
  const sanitizer::TrackedWord pointer = tracked_.at(object.address);

  const std::vector<DispatchTable> tables = tablesIn(tracked_);
  const auto flaws = [&](const DispatchTable& table) {
    return flawsOf(table, object.type, sourceIndex_, alignment_);
  };
  const auto own = std::find_if(tables.begin(), tables.end(),
                                [&](auto& table) { return table.address == pointer.value; });
  if (own != tables.end() && flaws(*own) == 0) return {};
  if (Suspicion found = checkLaying()) return found;
  // Two classes may have equal tables, so a flawless one may be the other class's.
  const auto isFlawless = [&](const DispatchTable& table) { return flaws(table) == 0; };
  const auto isAlike = [&](const ClassEntry& other) {
    return other.methods == sourceIndex_.names.classes[object.type].methods;
  };
  const bool isShared =
      own != tables.end() && std::count_if(tables.begin(), tables.end(), [&](auto& table) {
                               return table.entries == own->entries;
                             }) > 1;
  if (std::count_if(tables.begin(), tables.end(), isFlawless) >=
      (isShared ? std::count_if(sourceIndex_.names.classes.entries.begin(),
                                sourceIndex_.names.classes.entries.end(), isAlike)
                : 1)) {
    const Span made = sourceIndex_.spanOf(object.madeBy);
    return blame(at, pointer.origin.writtenAt(), made, "wrong-object",
                 concat(quoted(made), " does not give its object the dispatch table of `", type,
                        "`, so ", opening),
                 "a class's offset must lead to the word that holds its own table's address");
  }

  const bool hasEntry =
      own != tables.end() && static_cast<size_t>(call.number) < own->entries.size();
  const auto makerOf = [&](Word slot) {
    const Word entry = own->address + slot;
    return own->isOnHeap ? tracked_.tracker.originAt(entry).madeAt() : entry;
  };
  Explanation found =
      blame(at, hasEntry ? makerOf(call.number) : nowhere,
            hasEntry ? call.span : ast_.classes[object.type].name.span, "wrong-table-entry",
            concat(opening, ": entry ", call.number, " of the dispatch table of `", type, "` is ",
                   hasEntry ? "wrong" : "missing"),
            "a class's table starts as a copy of its parent's: an override replaces its entry, "
            "and new methods follow");
  found.tableOf = object.type;
  for (Word slot = 0; hasEntry && slot < std::ssize(own->entries); ++slot) {
    if (makerOf(slot) != nowhere) found.tableCode.push_back(makerOf(slot));
  }
  return found;
}

}  // namespace fool::comparison
