#include "suite/printout.h"

#include <string>

#include "support/catch.h"

namespace fool::cli {
namespace {

std::string crashIn(const std::string& errors, int status = 1) {
  return crashOf({.exitStatus = status, .errors = errors});
}

const std::string frame = "\tat compiler.Test.main(Test.java:20)\n";

TEST_CASE("a crash is told from a rejection") {
  CHECK(crashIn("Exception in thread \"main\" java.lang.NullPointerException: no TypeError\n" +
                frame) == "java.lang.NullPointerException");
  CHECK(crashIn("java.lang.StackOverflowError\r\n" + frame, 0) == "java.lang.StackOverflowError");
  CHECK(crashIn("Exception in thread \"main\" compiler.exc.UnimplException\n" + frame) ==
        "compiler.exc.UnimplException");
  CHECK(crashIn("Traceback (most recent call last):\n  File \"c.py\", line 1\nTypeError: x\n") ==
        "TypeError");
  CHECK(crashIn("thread 'main' panicked at src/main.rs:2:5:\n", 101) == "a panic");
  CHECK(crashIn("", 139) == "signal 11");
  CHECK_FALSE(crashIn("", static_cast<int>(0xC0000005)).empty());

  CHECK(crashIn("Exception in thread \"main\" compiler.exc.TypeException: x\n" + frame).empty());
  CHECK(crashIn("Error: wrong type\n  at line 3: x + true\n").empty());
  CHECK(crashIn("TypeError: x is no int\n").empty());
  CHECK(crashIn("", 255).empty());
  CHECK(crashIn("", -1).empty());
}

TEST_CASE("a deep stack trace does not push its cause out of the last lines") {
  Finished process{.errors = "java.lang.StackOverflowError\n"};
  for (int i = 0; i < 1024; ++i) {
    process.output += "chatter " + std::to_string(i) + "\n";
    process.errors += frame;
  }
  const std::string last = lastLinesOf(process);
  CHECK(last.starts_with("...\nchatter 1017\n"));
  CHECK(last.ends_with("chatter 1023\njava.lang.StackOverflowError\n" + frame + frame + frame +
                       frame));
}

}  // namespace
}  // namespace fool::cli
