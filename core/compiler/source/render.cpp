#include "compiler/source/render.h"

#include <algorithm>
#include <vector>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"

namespace fool {
namespace {

constexpr int tabWidth = 4;
// A longer line is cut to this many characters, starting a little before the underline.
constexpr int windowCharacters = 120;
constexpr int leadingCharacters = 40;
constexpr std::string_view ellipsis = "...";

// Escape codes of ANSI terminals.
constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view yellow = "1;33";
constexpr std::string_view blue = "1;34";

// Appends a form of the character that does nothing but show, and gives its width.
int appendVisible(std::string& out, char32_t code) {
  if (!isControl(code)) {
    appendUtf8(out, code);
    return displayWidth(code);
  }
  if (code < ' ') {
    appendUtf8(out, nullSymbol + code);
    return 1;
  }
  const std::string name = concat("<", unicodeNotation(code), ">");
  out += name;
  return static_cast<int>(name.size());
}

// An underline within one line.
struct Label {
  int line;
  Span span;
  bool primary;
  std::string_view message;
};

// A stretch of source as it is shown, and the columns that a label takes in it.
struct Excerpt {
  std::string text;
  int labelBegin = 0;
  int labelEnd = 0;
};

class Renderer {
 public:
  Renderer(const Problem& problem, const SourceText& source, std::string_view fileName, bool colour)
      : problem_(problem),
        source_(source),
        fileName_(printable(fileName)),
        colour_(colour),
        isError_(infoOf(problem.code).severity == Severity::Error) {}

  std::string render() {
    addLabels(problem_.span, true, "");
    for (const Note& note : problem_.notes) addLabels(note.span, false, note.message);
    gutterWidth_ = std::to_string(labels_.back().line).size();

    writeHeading();
    // This one is about the whole file, or all that follows.
    if (problem_.code != Code::TooManyErrors && !source_.text().empty()) writeSource();
    writeTrace();
    if (!problem_.help.empty()) writeRemark("help", problem_.help);
    return std::move(out_);
  }

 private:
  std::string paint(std::string_view style, std::string_view text) const {
    return colour_ ? concat("\x1B[", style, "m", text, "\x1B[0m") : std::string(text);
  }
  std::string_view severityStyle() const { return isError_ ? red : yellow; }

  std::string gutter(std::string_view number, std::string_view rule) const {
    return std::string(gutterWidth_ - number.size(), ' ') + paint(blue, concat(number, rule));
  }

  std::string place(Span span) const {
    const Position position = source_.position(span.begin);
    return concat(fileName_, fileName_.empty() ? "" : ":", position.line, ":", position.column);
  }

  // A span of several lines is underlined in its first line and in its last.
  void addLabels(Span span, bool primary, std::string_view message) {
    const auto size = static_cast<uint32_t>(source_.text().size());
    span = {std::min(span.begin, size), std::min(std::max(span.begin, span.end), size)};
    const int first = source_.position(span.begin).line;
    const int last = span.empty() ? first : source_.position(span.end - 1).line;
    if (first != last) {
      insert({first, {span.begin, source_.lineSpan(first).end}, primary, ""});
      span.begin = std::min(skipBlanks(source_.text(), source_.lineSpan(last).begin), span.end - 1);
    }
    span.end = std::min(span.end, source_.lineSpan(last).end);
    insert({last, span, primary, message});
  }

  void insert(const Label& label) {
    auto place = labels_.end();
    while (place != labels_.begin() && (place - 1)->line > label.line) --place;
    labels_.insert(place, label);
  }

  void writeHeading() {
    const std::string kind =
        concat(isError_ ? "error" : "warning", "[", infoOf(problem_.code).id, "]");
    out_ += paint(severityStyle(), kind) + paint(bold, ": " + printable(problem_.message));
    out_ += concat("\n", gutter("", "-->"), " ", place(problem_.span), "\n");
  }

  void writeSource() {
    out_ += gutter("", " |") + "\n";
    int shownLine = labels_.front().line - 1;
    Span shown;
    for (const Label& label : labels_) {
      if (label.line > shownLine + 1) out_ += paint(blue, ellipsis) + "\n";
      const Span window = windowFor(label);
      const Excerpt excerpt = excerptOf(window, label);
      if (label.line != shownLine || window != shown) {
        out_ += concat(gutter(std::to_string(label.line), " |"), excerpt.text.empty() ? "" : " ",
                       excerpt.text, "\n");
      }
      writeUnderline(label, excerpt);
      shownLine = label.line;
      shown = window;
    }
  }

  void writeUnderline(const Label& label, const Excerpt& excerpt) {
    const auto width = static_cast<size_t>(std::max(excerpt.labelEnd - excerpt.labelBegin, 1));
    std::string marks(width, label.primary ? '^' : '-');
    if (!label.message.empty()) marks += " " + printable(label.message);
    out_ += concat(gutter("", " |"), std::string(static_cast<size_t>(excerpt.labelBegin) + 1, ' '),
                   paint(label.primary ? severityStyle() : blue, marks), "\n");
  }

  // The offset `count` characters on (or back) from `offset`, or else `limit`.
  uint32_t walk(uint32_t offset, int count, uint32_t limit) const {
    for (; count > 0 && offset != limit; --count) {
      do {
        offset = offset < limit ? offset + 1 : offset - 1;
      } while (offset != limit && isContinuationByte(source_.text()[offset]));
    }
    return offset;
  }

  Span windowFor(const Label& label) const {
    const Span line = source_.lineSpan(label.line);
    if (walk(line.begin, windowCharacters, line.end) == line.end) return line;
    const uint32_t begin = walk(label.span.begin, leadingCharacters, line.begin);
    return {begin, walk(begin, windowCharacters, line.end)};
  }

  Excerpt excerptOf(Span window, const Label& label) const {
    const Span line = source_.lineSpan(label.line);
    Excerpt excerpt{std::string(window.begin > line.begin ? ellipsis : "")};
    int column = static_cast<int>(excerpt.text.size());
    for (uint32_t offset = window.begin;;) {
      if (offset <= label.span.begin) excerpt.labelBegin = column;
      if (offset <= label.span.end) excerpt.labelEnd = column;
      if (offset >= window.end) break;
      const Character character = characterAt(source_.text(), offset);
      if (character.code == '\t') {
        const int spaces = tabWidth - column % tabWidth;
        excerpt.text.append(static_cast<size_t>(spaces), ' ');
        column += spaces;
      } else {
        column += appendVisible(excerpt.text, character.code);
      }
      offset += std::max(character.size, 1U);
    }
    if (window.end < line.end) excerpt.text += ellipsis;
    return excerpt;
  }

  void writeTrace() {
    if (problem_.trace.empty()) return;
    std::string calls = "innermost first";
    for (const Call& call : problem_.trace) {
      calls += concat("\n", call.function, " at ", place(call.span));
      if (call.omittedAfter > 0) calls += "\n... " + counted(call.omittedAfter, "more call");
    }
    writeRemark("calls", calls);
  }

  void writeRemark(std::string_view title, std::string_view text) {
    out_ += concat(gutter("", " ="), " ", paint(bold, concat(title, ":")), " ");
    const std::string indent(gutterWidth_ + title.size() + 5, ' ');
    for (const char c : printable(text)) {
      out_ += c;
      if (c == '\n') out_ += indent;
    }
    out_ += '\n';
  }

  const Problem& problem_;
  const SourceText& source_;
  std::string fileName_;
  bool colour_;
  bool isError_;
  std::vector<Label> labels_;  // by line
  size_t gutterWidth_ = 0;
  std::string out_;
};

}  // namespace

std::string render(const Problem& problem, const SourceText& source, std::string_view fileName,
                   bool colour) {
  return Renderer(problem, source, fileName, colour).render();
}

std::string printable(std::string_view text) {
  std::string out;
  for (size_t offset = 0; offset < text.size();) {
    const Character character = characterAt(text, offset);
    if (character.size == 0) {
      const std::string notation = unicodeNotation(static_cast<unsigned char>(text[offset]));
      out += "\\x" + notation.substr(notation.size() - 2);
    } else if (character.code == '\n' || character.code == '\t') {
      out += text[offset];
    } else {
      appendVisible(out, character.code);
    }
    offset += std::max(character.size, 1U);
  }
  return out;
}

}  // namespace fool
