#include "checkup/report/html.h"

#include <cctype>
#include <cmath>

#include "checkup/report/wording.h"
#include "checkup/words.h"
#include "embedded.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

std::string escaped(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : linesOf(text)) lines.push_back(xmlEscaped(line));
  return joined(lines, "\n");
}

// In messages, code stands between backquotes.
std::string prose(std::string_view text) {
  std::string html = escaped(text);
  for (size_t open = html.find('`'); open != std::string::npos; open = html.find('`', open)) {
    const size_t close = html.find('`', open + 1);
    if (close == std::string::npos) break;
    html.replace(close, 1, "</code>").replace(open, 1, "<code>");
  }
  return html;
}

// `opening` is the element's name and attributes.
std::string element(const std::string& opening, const std::string& html) {
  return "<" + opening + ">" + html + "</" + opening.substr(0, opening.find(' ')) + ">\n";
}

std::string percentEncoded(std::string_view text) {
  std::string encoded;
  for (const unsigned char c : text) {
    if (c < 0x80 && std::isalnum(c) != 0) {
      encoded += static_cast<char>(c);
    } else {
      encoded.append({'%', "0123456789ABCDEF"[c / 16], "0123456789ABCDEF"[c % 16]});
    }
  }
  return encoded;
}

// The uncompressed form of a link; see docs/page.md.
std::string linkTo(const Finding& finding, const ProjectReport& report,
                   const std::string& playground) {
  std::string link = playground + "#v=2&lang=lcmc&title=" + percentEncoded(finding.title);
  const bool isPair = !finding.assembly.empty() && finding.kind != Finding::Kind::AcceptsError;
  if (isPair) link += "&step=difference&asm=" + percentEncoded(finding.assembly);
  if (isPair && report.memory) link += "&memory=" + std::to_string(*report.memory);
  link += "&code=" + percentEncoded(finding.program);
  return element("a class=\"open\" href=\"" + xmlEscaped(link) + "\"",
                 isPair ? "Step through it beside your assembly" : "Open it in the playground");
}

std::string findingHtml(const Finding& finding, const std::string& id, const std::string& number,
                        const ProjectReport& report, const std::string& playground) {
  std::string details;
  for (const Detail& detail : detailsOf(finding, report)) {
    details += element("dt", std::string(detail.label)) +
               element("dd", detail.isVerbatim ? element("samp", escaped(detail.text))
                                               : prose(detail.text));
  }
  std::string html = element("h3", number + prose(finding.title)) +
                     element("pre", escaped(finding.program)) + element("dl", details);
  if (!finding.assembly.empty()) {
    std::string lines;
    for (const std::string_view line : linesOf(finding.assembly))
      lines += element("li", xmlEscaped(line));
    html += element("details",
                    element("summary", "Your assembly") + element("ol class=\"listing\"", lines));
  }
  if (!playground.empty()) html += linkTo(finding, report, playground);
  return element("article id=\"" + id + "\" class=\"" + std::string(idOf(finding.kind)) + "\"",
                 html);
}

std::string partsHtml(const ProjectReport& report) {
  constexpr const char* results[] = {"passed", "failed", "not built", "waiting"};
  std::string html;
  for (const PartStatus& part : report.parts) {
    std::string checks;
    for (const Check& check : report.checks) {
      if (check.part != part.id) continue;
      const std::string result = results[static_cast<int>(check.result)];
      checks += element(
          "li", element("span class=\"result " + result + "\"", result) + prose(check.name));
    }
    html += element("details", element("summary", element("b", std::string(part.id)) +
                                                      prose(stateOf(part, report))) +
                                   element("ul class=\"checks\"", checks));
  }
  return html;
}

std::string projectHtml(const ProjectReport& report, const std::string& id,
                        const std::string& playground) {
  std::string html = element(
      "h2", escaped(report.path) + ": " +
                element("span class=\"" + std::string(report.status()) + "\"", verdictOf(report)));
  if (!report.reason.empty()) html += element("pre class=\"reason\"", prose(report.reason));
  if (report.programs > 0) {
    html += element("p class=\"muted\"", escaped(counted(report.programs, "program") + " in " +
                                                 std::to_string(std::lround(report.seconds)) +
                                                 " s; " + report.description));
  }
  std::string contents;
  std::string bugs;
  for (size_t index = 1; index <= report.bugs.size(); ++index) {
    const Finding& bug = report.bugs[index - 1];
    const std::string anchor = id + "-bug-" + std::to_string(index);
    contents += element("li", element("a href=\"#" + anchor + "\"", prose(bug.title)) +
                                  element("span class=\"muted\"", escaped(bug.where)));
    bugs += findingHtml(bug, anchor, std::to_string(index) + ". ", report, playground);
  }
  if (!contents.empty()) html += element("ol", contents);
  html += partsHtml(report) + bugs;
  if (!report.differences.empty()) {
    html += element("h2", "Not bugs") +
            element("p class=\"muted\"",
                    "The course has no rule about these, so correct compilers may differ here.");
  }
  for (size_t index = 1; index <= report.differences.size(); ++index) {
    html += findingHtml(report.differences[index - 1], id + "-difference-" + std::to_string(index),
                        "", report, playground);
  }
  return element("section id=\"" + id + "\"", html);
}

std::string tableHtml(const std::vector<ProjectReport>& reports) {
  const std::vector<std::vector<std::string>> rows = classTable(reports);
  std::string html;
  for (size_t index = 0; index < rows.size(); ++index) {
    std::string cells;
    for (size_t column = 0; column < rows[0].size(); ++column) {
      std::string text = column < rows[index].size() ? escaped(rows[index][column]) : "";
      if (index > 0 && column == 0)
        text = element("a href=\"#p" + std::to_string(index) + "\"", text);
      cells += element(index == 0 ? "th" : "td", text);
    }
    html += element("tr", cells);
  }
  return element("div class=\"wide\"", element("table", html));
}

}  // namespace

std::string asHtml(const std::vector<ProjectReport>& reports, const std::string& playground) {
  std::string body = element("h1", "FOOL checkup");
  if (reports.size() > 1) body += tableHtml(reports);
  for (size_t index = 0; index < reports.size(); ++index) {
    body += projectHtml(reports[index], "p" + std::to_string(index + 1), playground);
  }
  const std::string head =
      "<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n" +
      element("title", "FOOL checkup") + element("style", std::string(embeddedFile("report.css")));
  return "<!doctype html>\n" +
         element("html lang=\"en\"",
                 element("head", head) + element("body", element("main", body)));
}

}  // namespace fool::cli::checkup
