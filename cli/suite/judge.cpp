#include "suite/judge.h"

#include <algorithm>
#include <span>
#include <string_view>

#include "fool/internal/faults.h"

namespace fool::cli {
namespace {

using Reports = std::vector<Expectation::Report>;

bool needsSanitizer(std::string_view fault) {
  return !fault.empty() && !isMachineFault(fault);
}

Reports reportsOf(const Result& result, std::string_view severity) {
  Reports reports;
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (diagnostic.severity == severity && diagnostic.stage != "runtime") {
      reports.push_back({diagnostic.code, diagnostic.range.line});
    }
  }
  return reports;
}

std::string describe(const Reports& reports) {
  std::string text;
  for (const auto& [code, line] : reports) {
    text.append(text.empty() ? "" : ", ").append(code).append(" on line ") += std::to_string(line);
  }
  return text.empty() ? "none" : text;
}

std::string describe(std::optional<int64_t> number) {
  return number ? std::to_string(*number) : "none";
}

// Empty if the two are the same.
std::string mismatch(const std::string& what, const std::string& expected,
                     const std::string& actual) {
  return expected == actual ? "" : what + ": expected " + expected + ", got " + actual;
}

std::string mismatchOfEnding(const Expectation& expected, const Result& result) {
  const bool stopped = result.status == Status::Fault || result.status == Status::Limit;
  const std::string mismatches[] = {
      mismatch("errors", describe(expected.errors), describe(reportsOf(result, "error"))),
      expected.warnings.empty() ? ""
                                : mismatch("warnings", describe(expected.warnings),
                                           describe(reportsOf(result, "warning"))),
      mismatch("fault", expected.fault.empty() ? "none" : expected.fault,
               stopped ? result.diagnostics.back().code : "none"),
      expected.result ? mismatch("result", describe(*expected.result), describe(result.result))
                      : "",
      expected.live ? mismatch("live objects", describe(*expected.live), describe(result.heap.live))
                    : "",
  };
  for (const std::string& found : mismatches) {
    if (!found.empty()) return found;
  }
  return {};
}

std::string diffLines(char mark, std::span<const int32_t> values) {
  constexpr size_t mostShown = 10;
  std::string lines;
  for (const int32_t value : values.first(std::min(values.size(), mostShown))) {
    lines.append({mark, ' '}).append(std::to_string(value)) += '\n';
  }
  if (values.size() > mostShown) {
    lines.append({mark, ' '}).append("(" + std::to_string(values.size() - mostShown) + " more)\n");
  }
  return lines;
}

}  // namespace

std::string outputDiff(const std::vector<int32_t>& expected, const std::vector<int32_t>& actual) {
  constexpr size_t context = 2;
  const size_t shorter = std::min(expected.size(), actual.size());
  size_t head = 0;
  while (head < shorter && expected[head] == actual[head]) ++head;
  size_t tail = 0;
  while (head + tail < shorter && expected.rbegin()[tail] == actual.rbegin()[tail]) ++tail;

  const std::span<const int32_t> wanted(expected);
  const size_t before = std::min(head, context);
  return "--- expected\n+++ actual\n@@ line " + std::to_string(head + 1) + " @@\n" +
         diffLines(' ', wanted.subspan(head - before, before)) +
         diffLines('-', wanted.subspan(head, expected.size() - head - tail)) +
         diffLines('+', std::span(actual).subspan(head, actual.size() - head - tail)) +
         diffLines(' ', wanted.last(tail).first(std::min(tail, context)));
}

std::string renderedErrors(const std::vector<Diagnostic>& diagnostics) {
  int room = 3;
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.severity == "error" && room-- > 0) text += diagnostic.rendered;
  }
  return text;
}

Verdict judge(const Case& test, RunOptions options) {
  if (!test.defect.empty()) return Verdict::failure(test.defect);
  options.input = test.input;
  options.sanitize = options.sanitize || needsSanitizer(test.expectation.fault);
  Result result = run(Program(test.source, test.compile), options);
  const Expectation& expected = test.expectation;

  if (expected.anyFailure) {
    if (result.status == Status::CompileError || result.status == Status::Fault) return {};
    return Verdict::failure("expected a compile error or a fault, got neither",
                            renderedErrors(result.diagnostics));
  }
  if (std::string reason = mismatchOfEnding(expected, result); !reason.empty()) {
    return Verdict::failure(std::move(reason), renderedErrors(result.diagnostics));
  }
  std::vector<int32_t>& output = result.output;
  if (expected.onlyEndOfOutput && !expected.output.empty() &&
      output.size() > expected.output.size()) {
    output.erase(output.begin(), output.end() - static_cast<ptrdiff_t>(expected.output.size()));
  }
  if (output == expected.output) return {};
  return Verdict::failure(expected.output.empty() ? "no output is expected" : "the output differs",
                          outputDiff(expected.output, output));
}

}  // namespace fool::cli
