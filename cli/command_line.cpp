#include "command_line.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <functional>
#include <memory>
#include <new>

#include "checkup/checkup_command.h"
#include "commands.h"
#include "console.h"
#include "explain.h"
#include "suite/test_command.h"

namespace fool::cli {
namespace {

using Names = std::vector<std::string_view>;

constexpr const char* overviewFooter = R"(Examples:
  fool checkup                              find the bugs of the compiler in this folder
  fool run sort.fool                        compile and run
  fool compare sort.fool sort.fool.asm      find the first wrong step in your assembly
  fool test cases --compiler "./mycc {}"    test your own compiler

Exit status: 0 success, 1 compile error or failed test, 2 usage or unreadable file,
3 fault at run time, 4 step limit. `fool COMMAND --help` describes a command.)";

std::string listOf(const Names& names) {
  std::string list;
  for (const std::string_view name : names) list.append(list.empty() ? "" : ", ").append(name);
  return list;
}

size_t indexOfChoice(const std::string& option, const std::string& text, const Names& choices) {
  const auto found = std::find(choices.begin(), choices.end(), text);
  if (found != choices.end()) return found - choices.begin();
  throw UsageError(option + " must be one of " + listOf(choices) + "; got `" + text + "`");
}

CLI::Option* addChoice(CLI::App& command, const std::string& name, const Names& choices,
                       const std::string& help, const std::function<void(size_t)>& store) {
  return command.add_option_function<std::string>(
      name, [=](const std::string& text) { store(indexOfChoice(name, text, choices)); },
      help + ": " + listOf(choices));
}

// CLI11's own conversion would read "010" as eight.
template <class Target>
CLI::Option* addNumber(CLI::App& command, const std::string& name, Target& target, uint64_t least,
                       uint64_t most, const std::string& help) {
  const auto store = [=, &target](const std::string& text) {
    uint64_t value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end || value < least || value > most) {
      throw UsageError(name + " must be a whole number from " + std::to_string(least) + " to " +
                       std::to_string(most) + "; got `" + text + "`");
    }
    target = value;
  };
  return command.add_option_function<std::string>(name, store, help)->type_name("N");
}

// Puts the commands before the flags, and leaves out CLI11's notes on which flag needs which.
class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_positionals(const CLI::App* app) const override {
    return Formatter::make_subcommands(app, CLI::AppFormatMode::Normal) +
           Formatter::make_positionals(app);
  }
  std::string make_subcommands(const CLI::App* /*app*/,
                               CLI::AppFormatMode /*mode*/) const override {
    return {};
  }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_items_expected_min() == 0 ? "" : " " + option->get_type_name();
  }
};

// Declares the commands and their flags, which fill in one Options.
class CommandLine {
 public:
  CommandLine() {
    app_.formatter(std::make_shared<HelpFormatter>());
    app_.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app_.set_version_flag("--version", FOOL_VERSION, "Print the version and exit");
    app_.require_subcommand(0, 1);
    addCheckupCommand();
    addCompareCommand();
    addProgramCommands();
    addTestCommand();
    addGenerateCommand();
    addCommand("explain", "Explain an error code, with examples", explainCommand)
        .add_option("CODE", options_.code, "Such as type-mismatch; leave it out for a list")
        ->type_name("");
    addOldHabits();
    app_.footer(overviewFooter);
  }

  ExitStatus run(const std::vector<std::string>& arguments) {
    try {
      app_.parse(std::vector(arguments.rbegin(), arguments.rend()));  // CLI11 takes from the back
    } catch (const CLI::CallForVersion& version) {
      writeOutput(std::string("fool ") + version.what() + '\n');
      return ExitStatus::Success;
    } catch (const CLI::Success&) {
      writeOutput(app_.help());
      return ExitStatus::Success;
    } catch (const CLI::ParseError& error) {
      throw UsageError(explanationOf(error));
    }
    if (action_ != nullptr) return action_(options_);
    if (!options_.file.empty()) return oldHabitsCommand(options_);
    writeError(app_.help());
    return ExitStatus::Usage;
  }

 private:
  using Action = ExitStatus (*)(const Options&);

  std::string explanationOf(const CLI::ParseError& error) const {
    const auto commands = app_.get_subcommands();
    const std::vector<std::string> unused = app_.remaining();
    if (commands.empty() && !unused.empty() && !unused[0].starts_with('-')) {
      return "there is no command `" + unused[0] + "`; to run a file, write `fool run FILE`, " +
             "or see `fool --help`";
    }
    const std::string command = commands.empty() ? "" : commands[0]->get_name() + " ";
    return error.what() + ("; see `fool " + command + "--help`");
  }

  CLI::App& addBareCommand(const std::string& name, const std::string& help, Action action) {
    CLI::App& command = *app_.add_subcommand(name, help)->group("Commands");
    command.callback([this, action] { action_ = action; });
    return command;
  }

  CLI::App& addCommand(const std::string& name, const std::string& help, Action action) {
    CLI::App& command = addBareCommand(name, help, action);
    addLanguageFlags(command);
    return command;
  }

  void addLanguageFlags(CLI::App& command) {
    addChoice(command, "--lang", languageIds(), "The language", [this](size_t index) {
      options_.compile.language = options_.generate.language = languageIds()[index];
    })->type_name("ID");
    command.add_flag("--original-grouping", options_.compile.originalGrouping,
                     "Group operators as the 2017 and 2018 compilers did");
  }

  void addFile(CLI::App& command) {
    command.add_option("FILE", options_.file, "Source or assembly; - is standard input")
        ->required()
        ->type_name("");
  }

  void addMachineFlags(CLI::App& command) {
    RunOptions& run = options_.run;
    addNumber(command, "--memory", run.memory, 1, maxMemoryWords,
              "Words of memory (default 10000000, and 10000 for assembly)");
    addNumber(command, "--max-steps", run.maxSteps, 0, INT64_MAX, "Stop after N instructions");
    addChoice(command, "--engine", {"fast", "step"}, "The engine (default fast)",
              [&run](size_t index) { run.engine = static_cast<Engine>(index); })
        ->type_name("NAME");
    command.add_flag("--gc-stress", run.gcStress, "Collect garbage at every allocation");
    command.add_flag("--sanitize", run.sanitize,
                     "Stop at the first instruction that is certainly wrong");
  }

  void addProgramCommands() {
    CLI::App& run = addCommand("run", "Compile a program and run it", runCommand);
    addFile(run);
    addMachineFlags(run);
    run.add_flag("--stats", options_.statistics, "Report steps, allocations and leaks");
    run.add_flag("--json", options_.json, "Print one JSON record of the whole run");

    CLI::App& check = addCommand("check", "Report a program's errors and warnings", checkCommand);
    addFile(check);
    check.add_flag("--json", options_.json, "Print one JSON record");

    CLI::App& build = addCommand("build", "Compile a program to SVM assembly", buildCommand);
    addFile(build);
    build.add_option("-o,--output", options_.outputFile, "Write here, not to standard output")
        ->type_name("OUT");

    CLI::App& dump = addCommand("dump", "Show what one phase of the compiler makes", dumpCommand);
    addChoice(dump, "PHASE", {"tokens", "ast", "symbols", "bytecode"}, "The phase",
              [this](size_t index) { options_.phase = static_cast<Phase>(index); })
        ->required()
        ->type_name("");
    addFile(dump);
    dump.add_flag("--json", options_.json, "Print it as JSON");

    CLI::App& trace =
        addCommand("trace", "Run a program, and print a line for each instruction", traceCommand);
    addFile(trace);
    addMachineFlags(trace);
    trace.add_flag("--json", options_.json, "Print JSON Lines");
  }

  void addGeneratorFlags(CLI::App& command) {
    GenerateOptions& generate = options_.generate;
    addNumber(command, "--seed", generate.seed, 0, UINT64_MAX,
              "The same seed gives the same program (default 0)");
    addNumber(command, "--size", generate.size, 1, 10'000,
              "About how many declarations (default 20)");
    const Names parts{"objects", "inheritance", "higher-order", "common-ancestor"};
    const auto leaveOut = [parts, &generate](const std::vector<std::string>& names) {
      bool* const uses[] = {&generate.objects, &generate.inheritance, &generate.higherOrder,
                            &generate.commonAncestors};
      for (const std::string& name : names) *uses[indexOfChoice("--without", name, parts)] = false;
    };
    command
        .add_option_function<std::vector<std::string>>("--without", leaveOut,
                                                       "Parts to leave out: " + listOf(parts))
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("PART,...");
  }

  void addGenerateCommand() {
    CLI::App& generate =
        addCommand("generate", "Print a random, well-typed program", generateCommand);
    generate.get_option("--lang")->required();
    addGeneratorFlags(generate);
  }

  CLI::Option* addTimeLimit(CLI::App& command) {
    return addNumber(command, "--time-limit", options_.test.timeLimit, 1, 86'400,
                     "Seconds for one run of the compiler (default 20)");
  }

  void addTestCommand() {
    TestOptions& options = options_.test;
    CLI::App& test = addCommand("test", "Run suites, or test your own compiler", testCommand);
    test.add_option("PATH", options.paths, "YAML suites, folders, or programs with expectations")
        ->type_name("");
    test.add_option("--junit", options.junit, "Also write a JUnit XML report")->type_name("OUT");
    addMachineFlags(test);
    test.get_option("--max-steps")
        ->description("Stop each case after N instructions (default 100000000)");
    CLI::Option* compiler =
        test.add_option("--compiler", options.compiler,
                        "Compare this compiler with ours; {} stands for the program's file")
            ->type_name("CMD");
    addTimeLimit(test)->needs(compiler);
    addNumber(
        test, "--generate", options.generated, 1, INT32_MAX,
        "Try the compiler on N random programs (default lcmc), and shrink the first that fails")
        ->needs(compiler);
    addGeneratorFlags(test);
  }

  void addCheckupCommand() {
    TestOptions& options = options_.test;
    CLI::App& checkup =
        addBareCommand("checkup", "Find every bug in your own FOOL compiler", checkupCommand);
    checkup.footer(
        "A checkup builds each project and runs its code with your rights, as if you had started\n"
        "it yourself. Check only projects that you trust, or use a container.\n\n"
        "Exit status: 0 no bug found, 1 a bug, 2 the checkup could not be done.");
    checkup
        .add_option("PROJECT", options.paths,
                    "Folders built on the course's skeleton (default: the current one), and any "
                    ".fool files to try in place of the built-in programs")
        ->type_name("");
    checkup
        .add_option(
            "--compiler", options.compiler,
            "Check a compiler that is not built on the skeleton; {} stands for the program's file")
        ->type_name("CMD");
    checkup
        .add_option("--out", options_.outFolder, "Save the report and the failing programs here")
        ->type_name("DIR");
    checkup.add_flag("--json", options_.json, "Print one JSON record");
    checkup.add_option("--junit", options.junit, "Also write a JUnit XML report")->type_name("OUT");
    addNumber(checkup, "--seed", options_.generate.seed, 0, UINT64_MAX,
              "The same seed gives the same random programs (default 0)");
    addTimeLimit(checkup);
  }

  void addCompareCommand() {
    CLI::App& compare =
        addCommand("compare", "Find the first place where your assembly differs from its source",
                   compareCommand);
    compare.footer("Exit status: 0 they agree, 1 they differ, 2 they could not be compared.");
    compare.add_option("SOURCE", options_.file, "The program")->required()->type_name("");
    compare
        .add_option("ASSEMBLY", options_.assemblyFile,
                    "The assembly that your compiler wrote for it")
        ->required()
        ->type_name("");
    addNumber(compare, "--memory", options_.run.memory, 1, maxMemoryWords,
              "Words of memory for the assembly (default 10000)");
    addNumber(compare, "--max-steps", options_.run.maxSteps, 0, INT64_MAX,
              "Give up after N instructions (default 100000000)");
    compare.add_flag("--json", options_.json, "Print one JSON record");
  }

  void addOldHabits() {
    addLanguageFlags(app_);
    OldHabits& old = options_.old;
    app_.option_defaults()->group("Flags of the 2017 and 2018 compilers");
    CLI::Option* input =
        app_.add_option("-i,--input", options_.file, "Compile and run this")->type_name("FILE");
    app_.add_flag("-a,--ast", old.ast, "Show the syntax tree first")->needs(input);
    app_.add_flag("-t,--test", old.test, "FILE is a test suite")->needs(input);
    app_.add_flag("-v,-d,--verbose,--debug", old.verbose, "Show every phase first")->needs(input);
    app_.add_option("-s,--svm", old.assemblyFile, "Write the assembly")
        ->type_name("OUT")
        ->needs(input);
    app_.add_option("-b,--bytecode", old.bytecodeFile, "Write the bytecode")
        ->type_name("OUT")
        ->needs(input);
    app_.add_flag("-c,--no-colors", options_.noColour, "No colour");
  }

  CLI::App app_{"Compile, run and inspect FOOL and MiniJava programs, and SVM assembly.", "fool"};
  Options options_;
  Action action_ = nullptr;
};

}  // namespace

ExitStatus runCommandLine(const std::vector<std::string>& arguments) {
  try {
    return CommandLine().run(arguments);
  } catch (const std::bad_alloc&) {
    writeError("fool: this computer has run out of memory\n");
  } catch (const std::exception& error) {
    writeError("fool: " + printableText(error.what()) + "\n");
  }
  return ExitStatus::Usage;
}

}  // namespace fool::cli
