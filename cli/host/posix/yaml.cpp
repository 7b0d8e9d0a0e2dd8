#include "host/yaml.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>

namespace fool::cli::host {
namespace {

YamlNode treeOf(const YAML::Node& node, int depth, size_t& spent) {
  using Kind = YamlNode::Kind;
  YamlNode tree{.kind = node.IsScalar()     ? Kind::Text
                        : node.IsSequence() ? Kind::List
                        : node.IsMap()      ? Kind::Map
                                            : Kind::Null,
                .line = std::max(node.Mark().line, 0)};
  if (node.IsScalar()) tree.text = node.Scalar();
  spent += yamlNodeCharge + tree.text.size();
  if (spent > yamlBudget) throw YamlError{tree.line, "the suite is too large"};
  if (depth == yamlDepth) return tree;
  for (const auto& child : node) {
    if (node.IsMap()) tree.children.push_back(treeOf(child.first, depth + 1, spent));
    const YAML::Node& item = child;
    tree.children.push_back(treeOf(node.IsMap() ? child.second : item, depth + 1, spent));
  }
  return tree;
}

}  // namespace

YamlNode readYaml(const std::string& text) {
  try {
    size_t spent = 0;
    return treeOf(YAML::Load(text), 0, spent);
  } catch (const YAML::Exception& error) {
    // Only some versions add the anchor's name, and the message is to be the same everywhere.
    constexpr std::string_view noAnchor = "the referenced anchor is not defined";
    throw YamlError{std::max(error.mark.line, 0),
                    error.msg.starts_with(noAnchor) ? std::string(noAnchor) : error.msg};
  }
}

}  // namespace fool::cli::host
