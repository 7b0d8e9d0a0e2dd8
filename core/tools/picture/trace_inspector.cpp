// The picture of other compilers' code, which has no frame maps.

#include "tools/picture/trace_inspector.h"

#include <algorithm>
#include <utility>

#include "tools/picture/foreign_picture.h"

namespace fool {
namespace {

class TraceInspector final : public Inspector {
 public:
  TraceInspector(const Recording& recording, comparison::SourceNames names)
      : Inspector(recording), names_(std::move(names)) {}

  StackView stack(const Window& window) const override { return picture().stack(window); }
  WordView word(Word address) const override { return picture().word(address); }
  std::vector<TableView> tables(const Window& /*window*/,
                                const std::vector<ObjectView>& /*objects*/) const override {
    return picture().tables();
  }
  std::optional<ObjectView> laidObjectFrom(Word from, int32_t maxWords) const override {
    return picture().objectFrom(from, maxWords);
  }

 private:
  ForeignPicture picture() const {
    return {{machine(), recording().state().sanitizer->tracker()}, names_};
  }

  std::string classOf(Word table) const override {
    const auto& labels = machine().image().labels;
    const bool isLabel = std::any_of(labels.begin(), labels.end(),
                                     [=](const Label& label) { return label.address == table; });
    return isLabel ? picture().classOf(table, false) : "object";
  }

  WordView member(const ObjectView& object, Word index) const override {
    const Word address = object.address + 1 + index;
    return object.table ? picture().field(address, index, *object.table, object.size - 1)
                        : word(address);
  }

  comparison::SourceNames names_;
};

}  // namespace

std::unique_ptr<Inspector> traceInspector(const Recording& recording,
                                          comparison::SourceNames names) {
  return std::make_unique<TraceInspector>(recording, std::move(names));
}

std::unique_ptr<Inspector> traceInspector(const Recording& recording) {
  return traceInspector(recording, {});
}

}  // namespace fool
