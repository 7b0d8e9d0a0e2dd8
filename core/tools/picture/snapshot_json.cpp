#include "tools/picture/snapshot_json.h"

#include "tools/picture/call_sites.h"

namespace fool {
namespace {

// In the order of their enums.
constexpr const char* kindNames[] = {"int",   "bool", "null",  "object",
                                     "frame", "code", "table", "address"};
constexpr const char* roleNames[] = {"control-link", "argument", "access-link", "return-address",
                                     "local",        "function", "class",       "temporary"};
constexpr const char* originNames[] = {"new", "inherited", "overridden"};
constexpr const char* managementNames[] = {"collected", "never-freed", "counted"};

// Assembly has no debug information to say so, but its instructions do.
HeapStyle heapStyleOf(const Image& image) {
  if (image.debug) return image.debug->heapStyle;
  for (const Item& item : image.items) {
    if (item.kind != Item::Kind::Instruction) continue;
    if (item.op == Op::New || item.op == Op::GcArray || item.op == Op::GcRefArray)
      return HeapStyle::Collected;
    if (item.op == Op::Alloc || item.op == Op::Array || item.op == Op::RefArray) {
      return HeapStyle::Counted;
    }
  }
  return HeapStyle::CourseLayout;
}

class SnapshotWriter {
 public:
  SnapshotWriter(JsonWriter& json, const SourceText& source) : json_(json), source_(source) {}

  void write(const Snapshot& snapshot, const Machine& machine) {
    const Registers& r = machine.registers();
    number("step", machine.steps()).number("memory", machine.memoryWords());
    json_.key("registers").beginObject();
    number("ip", r.ip).number("sp", r.sp).number("fp", r.fp);
    number("hp", r.hp).number("ra", r.ra).number("rv", r.rv);
    json_.endObject();

    json_.key("next");
    if (snapshot.next) {
      json_.beginObject();
      number("address", r.ip).text("text", snapshot.next->text);
      text("explanation", snapshot.next->explanation).range(snapshot.next->span);
      json_.endObject();
    } else {
      json_.null();
    }

    json_.key("frames").beginArray();
    for (const FrameView& view : snapshot.stack.frames) frame(view, *snapshot.effects);
    json_.endArray();
    flag("moreFrames", snapshot.stack.more);
    heap(snapshot, machine);
    numbers("output", snapshot.output);
    number("outputCount", machine.printed());
    number("inputUsed", static_cast<int64_t>(machine.input().next));
  }

 private:
  SnapshotWriter& number(const char* key, std::optional<int64_t> value) {
    value ? json_.key(key).number(*value) : json_.key(key).null();
    return *this;
  }
  SnapshotWriter& flag(const char* key, std::optional<bool> value) {
    value ? json_.key(key).boolean(*value) : json_.key(key).null();
    return *this;
  }
  SnapshotWriter& text(const char* key, std::string_view value) {
    json_.key(key).string(value);
    return *this;
  }
  void numbers(const char* key, const std::vector<Word>& values) {
    json_.key(key).beginArray();
    for (const Word value : values) json_.number(value);
    json_.endArray();
  }
  void range(Span span) {
    span.empty() ? json_.key("range").null() : json_.key("range").range(source_, span);
  }

  void words(const WordViews& views, const Effects& effects, bool onStack) {
    json_.key("words").beginArray();
    for (const WordView& word : views.shown) {
      json_.beginObject();
      number("address", word.address).text("name", word.name).text("type", word.type);
      text("kind", kindNames[static_cast<int>(word.kind)]).number("raw", word.raw);
      text("text", word.text).flag("changed", effects.wrote(word.address));
      if (onStack) {
        text("role", roleNames[static_cast<int>(word.role)]).flag("pending", word.pending);
        if (!word.call.empty()) text("call", quotation(source_, word.call));
      }
      json_.endObject();
    }
    json_.endArray();
    number("omittedWords", views.omitted);
  }

  void frame(const FrameView& view, const Effects& effects) {
    json_.beginObject();
    text("name", view.name).number("address", view.address).range(view.span);
    words(view.words, effects, true);
    json_.endObject();
  }

  void objects(const std::vector<ObjectView>& views, const Effects& effects) {
    json_.key("objects").beginArray();
    for (const ObjectView& view : views) {
      json_.beginObject();
      number("address", view.address).number("start", view.start).number("size", view.size);
      text("kind", view.isArray ? "array" : "object").text("type", view.type);
      number("table", view.table).words(view.words, effects, false);
      flag("reachable", view.reachable).number("count", view.count);
      number("countChange", effects.countChange(view.address));
      json_.endObject();
    }
    json_.endArray();
  }

  void table(const TableView& view) {
    json_.beginObject();
    number("address", view.address).text("memory", view.onHeap ? "heap" : "code");
    text("name", view.name);
    json_.key("entries").beginArray();
    for (const TableView::Entry& entry : view.entries) {
      json_.beginObject();
      text("name", entry.name).text("owner", entry.owner);
      text("origin", originNames[static_cast<int>(entry.origin)]).number("code", entry.code);
      json_.endObject();
    }
    json_.endArray().endObject();
  }

  void collection(const CollectionView& view, const Effects& effects) {
    json_.beginObject();
    objects(view.objects, Effects());
    numbers("roots", view.roots);
    numbers("marked", view.marked);
    numbers("swept", view.swept);
    json_.key("totals").beginObject();
    number("roots", std::ssize(effects.roots())).number("marked", std::ssize(effects.marks()));
    number("swept", view.sweptInAll);
    json_.endObject().endObject();
  }

  void heap(const Snapshot& snapshot, const Machine& machine) {
    const HeapCounts counts = machine.heapCounts();
    json_.key("heap").beginObject();
    text("management", managementNames[static_cast<int>(heapStyleOf(machine.image()))]);
    number("allocated", counts.allocated).number("freed", counts.freed);
    number("live", counts.allocated - counts.freed).number("collections", counts.collections);
    objects(snapshot.heap.objects, *snapshot.effects);
    number("nextAddress", snapshot.heap.nextAddress);

    json_.key("tables").beginArray();
    for (const TableView& view : snapshot.tables) table(view);
    json_.endArray().key("free").beginArray();
    for (const FreeList::Run& run : snapshot.heap.free) {
      json_.beginObject();
      number("start", run.start).number("size", run.size);
      json_.endObject();
    }
    json_.endArray().key("collection");
    if (snapshot.collection) {
      collection(*snapshot.collection, *snapshot.effects);
    } else {
      json_.null();
    }
    json_.endObject();
  }

  JsonWriter& json_;
  const SourceText& source_;
};

// A look ahead may have made marks that the user has not reached.
void writeMarks(JsonWriter& json, const Marks& marks, int64_t reached) {
  json.beginArray();
  for (const int64_t step : marks.steps()) {
    if (step <= reached) json.number(step);
  }
  json.endArray();
}

}  // namespace

void writeSnapshot(JsonWriter& json, const Snapshot& snapshot, const Machine& machine,
                   const SourceText& source) {
  SnapshotWriter(json, source).write(snapshot, machine);
}

std::string timelineJson(const Recording& recording) {
  JsonWriter json;
  json.beginObject().key("steps").number(recording.reached());
  json.key("complete").boolean(recording.complete());
  writeMarks(json.key("output"), recording.outputMarks(), recording.reached());
  writeMarks(json.key("collections"), recording.collectionMarks(), recording.reached());
  return json.endObject().take();
}

}  // namespace fool
