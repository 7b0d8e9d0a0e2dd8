#pragma once

#include <string>

#include "options.h"
#include "suite/case.h"
#include "suite/report.h"
#include "suite/student_compiler.h"

namespace fool::cli {

// Throws UsageError if the language has no generator.
std::string randomProgram(const GenerateOptions& options);

// Tries the compiler on random programs until one fails, and shrinks that one.
void tryRandomPrograms(const StudentCompiler& student, const Options& options, Report& report);

}  // namespace fool::cli
