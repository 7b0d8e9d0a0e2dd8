// A whole compiler and machine, from core/compiler and core/machine and nothing else. It runs the
// lcmc program that is its argument.

#include <iostream>

#include "compiler/compiler.h"
#include "machine/machine.h"

int main(int argc, char** argv) {
  const fool::SourceText source(argc > 1 ? argv[1] : "print(1 + 2);");
  fool::Problems problems;
  const fool::CompiledProgram program = fool::compile(source, {fool::Language::Lcmc}, problems);
  for (const fool::Problem& problem : problems.sorted()) std::cout << problem.message << '\n';
  if (problems.hasErrors()) return 1;

  fool::Machine machine(program.image, {});
  while (machine.state() == fool::Machine::State::Running) machine.step();
  for (const fool::Word printed : machine.output()) std::cout << printed << '\n';
}
