#pragma once

#include "suite/case.h"
#include "suite/student_compiler.h"

namespace fool::cli {

// Compiles a case with both compilers. They must agree on whether it is a program and, with their
// assembly run under the sanitizer, on what it prints.
Verdict compareCompilers(const Case& test, const StudentCompiler& student, RunOptions options);

}  // namespace fool::cli
