#pragma once

#include <string>

#include "checkup/exam/known_bugs.h"

namespace fool::cli::checkup {

// How often one stage of the exam lets a compiler hang, which costs seconds each time.
inline constexpr int mostStuck = 2;

// Such as "Rejects " and the phrase.
std::string titleOf(const Trial& trial, const std::string& phrase);

// How many programs the shrinker may try on a compiler for one failure.
int shrinkingBudget(const CompilerUnderTest& compiler);

// Shrinks a correct program that failed, finds the trait to blame, and files the bug.
void investigate(const std::string& source, const Trial& failure, KnownBugs& knownBugs);

}  // namespace fool::cli::checkup
