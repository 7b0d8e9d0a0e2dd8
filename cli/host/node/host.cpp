// The host in the npm package. Each function hands its work to the one of the same name in
// wasm-bindings/src/cli/host.ts.

#include "host/host.h"

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "command_line.h"
#include "host/yaml.h"

namespace fool::cli::host {
namespace {

using emscripten::val;

template <class... Arguments>
val ask(const char* name, const Arguments&... arguments) {
  const val answer = val::module_property("ask")(val(name), val(arguments)...);
  const val failure = answer["failure"];
  if (!failure.isUndefined()) throw UsageError(failure.as<std::string>());
  return answer["value"];
}

// It is good only until memory grows, so it is made last.
val viewOf(std::string_view bytes) {
  const auto* start = reinterpret_cast<const uint8_t*>(bytes.data());
  return val(emscripten::typed_memory_view(bytes.size(), start));
}

size_t append(const val& array, std::string& bytes) {
  const auto size = array["length"].as<size_t>();
  bytes.resize(bytes.size() + size);
  viewOf(std::string_view(bytes).substr(bytes.size() - size)).call<void>("set", array);
  return size;
}

template <class Convert>
auto listFrom(const val& array, const Convert& convert) {
  std::vector<decltype(convert(array))> list;
  const auto size = array["length"].as<unsigned>();
  list.reserve(size);
  for (unsigned i = 0; i < size; ++i) list.push_back(convert(array[i]));
  return list;
}

std::string textFrom(const val& text) {
  return text.as<std::string>();
}

Entry entryFrom(const val& entry) {
  return {.name = textFrom(entry["name"]),
          .kind = static_cast<Entry::Kind>(entry["kind"].as<int>()),
          .isLink = entry["isLink"].as<bool>(),
          .size = static_cast<int64_t>(entry["size"].as<double>()),
          .modified = entry["modified"].as<double>()};
}

YamlNode yamlFrom(const val& node) {
  return {.kind = static_cast<YamlNode::Kind>(node["kind"].as<int>()),
          .line = node["line"].as<int>(),
          .text = textFrom(node["text"]),
          .children = listFrom(node["children"], yamlFrom)};
}

int runFromNode(const val& arguments) {
  return static_cast<int>(runCommandLine(listFrom(arguments, textFrom)));
}

}  // namespace

System system() {
  static const auto system = static_cast<System>(ask("system").as<int>());
  return system;
}

std::optional<std::string> environment(const std::string& name) {
  const val value = ask("environment", name);
  if (value.isUndefined()) return {};
  return textFrom(value);
}

double now() {
  return ask("now").as<double>();
}

std::string commandFolder() {
  return textFrom(ask("commandFolder"));
}

void write(Stream stream, std::string_view bytes) {
  ask("write", static_cast<int>(stream), viewOf(bytes));
}

bool readInput(std::string& bytes) {
  return append(ask("readInput"), bytes) > 0;
}

int terminalWidth(Stream stream) {
  return ask("terminalWidth", static_cast<int>(stream)).as<int>();
}

Entry entryAt(const std::string& path) {
  return entryFrom(ask("entryAt", path));
}

std::vector<Entry> listFolder(const std::string& path) {
  return listFrom(ask("listFolder", path), entryFrom);
}

std::string realPath(const std::string& path) {
  return textFrom(ask("realPath", path));
}

bool isSameFile(const std::string& one, const std::string& other) {
  return ask("isSameFile", one, other).as<bool>();
}

bool mayAccess(const std::string& path, Access access) {
  return ask("mayAccess", path, access == Access::Write).as<bool>();
}

std::string readFile(const std::string& path, size_t enough) {
  std::string bytes;
  append(ask("readFile", path, static_cast<double>(enough)), bytes);
  return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
  ask("writeFile", path, viewOf(bytes));
}

void makeFolders(const std::string& path) {
  ask("makeFolders", path);
}

void removeAll(const std::string& path) {
  ask("removeAll", path);
}

bool rename(const std::string& from, const std::string& to) {
  return ask("rename", from, to).as<bool>();
}

ScratchFolder::ScratchFolder(const std::string& parent)
    : path_(textFrom(ask("makeScratchFolder", parent))) {}

ScratchFolder::~ScratchFolder() {
  ask("removeScratchFolder", path_);
}

struct Process::Child {
  int id;
};

Process::Process(const std::vector<std::string>& words, const std::string& folder)
    : child_(std::make_unique<Child>(Child{ask("start", val::array(words), folder).as<int>()})) {}

Process::~Process() {
  ask("end", child_->id);
}

void Process::write(std::string_view bytes) {
  ask("send", child_->id, viewOf(bytes));
}

void Process::closeInput() {
  ask("closeInput", child_->id);
}

void Process::read(std::string& output, std::string& errors, int milliseconds) {
  const val news = ask("receive", child_->id, milliseconds);
  append(news["output"], output);
  append(news["errors"], errors);
  if (!news["exitStatus"].isUndefined()) exitStatus_ = news["exitStatus"].as<int>();
}

YamlNode readYaml(const std::string& text) {
  const val tree = ask("readYaml", text, yamlDepth, yamlNodeCharge, yamlBudget);
  if (tree["message"].isUndefined()) return yamlFrom(tree);
  throw YamlError{tree["line"].as<int>(), textFrom(tree["message"])};
}

EMSCRIPTEN_BINDINGS(command) {
  emscripten::function("runCommandLine", runFromNode);
}

}  // namespace fool::cli::host
