// The picture of other compilers' code, which has no frame maps.

#include "picture/inspector.h"
#include "source/concat.h"

namespace fool {
namespace {

class TraceInspector final : public Inspector {
 public:
  explicit TraceInspector(const Recording& recording) : Inspector(recording) {}

  StackView stack(const Window& window) const override {
    return sanitizer().stack(machine(), window);
  }
  WordView word(Word address) const override { return sanitizer().word(machine(), address); }
  std::vector<TableView> tables(const Window& /*window*/,
                                const std::vector<ObjectView>& /*objects*/) const override {
    return sanitizer().tables(machine());
  }
  std::optional<ObjectView> laidObjectFrom(Word from, int32_t maxWords) const override {
    return sanitizer().objectFrom(machine(), from, maxWords);
  }

 private:
  const Sanitizer& sanitizer() const { return *recording().state().sanitizer; }

  std::string classOf(Word table) const override {
    for (const Label& label : machine().image().labels) {
      if (label.address == table) return label.name;
    }
    return "object";
  }

  WordView member(const ObjectView& object, Word index) const override {
    WordView field = word(object.address + 1 + index);
    field.name = concat("field", index + 1);
    return field;
  }
};

}  // namespace

std::unique_ptr<Inspector> traceInspector(const Recording& recording) {
  return std::make_unique<TraceInspector>(recording);
}

}  // namespace fool
