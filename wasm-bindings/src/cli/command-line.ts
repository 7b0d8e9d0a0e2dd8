import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { RunOptions } from "../program-types.js";
import { engines, languages, maxMemoryWords } from "../settings.js";
import { UsageError } from "./files.js";

const flags = {
  lang: { type: "string" },
  "original-grouping": { type: "boolean" },
  memory: { type: "string" },
  "max-steps": { type: "string" },
  engine: { type: "string" },
  "gc-stress": { type: "boolean" },
  sanitize: { type: "boolean" },
  stats: { type: "boolean" },
  json: { type: "boolean" },
  output: { type: "string", short: "o" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

const everywhere = ["lang", "original-grouping"];
const flagsOf = {
  run: [...everywhere, "memory", "max-steps", "engine", "gc-stress", "sanitize", "stats", "json"],
  check: [...everywhere, "json"],
  build: [...everywhere, "output"],
};

const help = `Compile and run FOOL and MiniJava programs, and SVM assembly.

fool run FILE           Compile a program and run it
  --memory N            Words of memory (default 10000000, and 10000 for assembly)
  --max-steps N         Stop after N instructions
  --engine NAME         The engine (default fast): ${engines.join(", ")}
  --gc-stress           Collect garbage at every allocation
  --sanitize            Stop at the first provably wrong instruction
  --stats               Report steps, allocations and leaks
  --json                Print one JSON record of the whole run
fool check FILE         Report a program's errors and warnings
  --json                Print one JSON record
fool build FILE         Compile a program to SVM assembly
  -o, --output OUT      Write here, not to standard output

FILE may be -, for standard input. Every command takes:
  --lang ID             The language: ${languages.join(", ")}
  --original-grouping   Group operators as the 2017 and 2018 compilers did

Exit status: 0 success, 1 compile error, 2 usage or unreadable file, 3 fault at run time,
4 step limit. The native command also has dump, trace, test, generate and explain.
`;

export interface Request {
  command: keyof typeof flagsOf;
  file: string;
  outputFile: string;
  json: boolean;
  statistics: boolean;
  options: RunOptions;
}

/** Gives what to do, or just a text to print. */
export function readCommandLine(args: string[]): Request | string {
  const { values, positionals } = parseFlags(args);
  if (values.help) return help;
  if (values.version) return `fool ${packageVersion()}\n`;

  const [name = "", file, extra] = positionals;
  if (!Object.hasOwn(flagsOf, name)) {
    throw misuse(name ? `there is no command \`${name}\` in the npm package` : "name a command");
  }
  const command = name as Request["command"];
  const foreign = Object.keys(values).find((flag) => !flagsOf[command].includes(flag));
  if (foreign) throw misuse(`\`fool ${command}\` does not take --${foreign}`);
  if (file === undefined) throw misuse("FILE is required");
  if (extra !== undefined) throw misuse(`\`${extra}\` is one file too many`);

  return {
    command,
    file,
    outputFile: values.output ?? "-",
    json: values.json ?? false,
    statistics: values.stats ?? false,
    options: {
      fileName: file === "-" ? "<stdin>" : file,
      language: oneOf("--lang", values.lang, languages),
      originalGrouping: values["original-grouping"],
      memory: wholeNumber("--memory", values.memory, 1n, BigInt(maxMemoryWords)),
      maxSteps: wholeNumber("--max-steps", values["max-steps"], 0n, 2n ** 63n - 1n),
      engine: oneOf("--engine", values.engine, engines),
      gcStress: values["gc-stress"],
      sanitize: values.sanitize,
    },
  };
}

const misuse = (problem: string) => new UsageError(`${problem}; see \`fool --help\``);

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    const [firstSentence = ""] = (error as Error).message.split(/\.\s/);
    throw misuse(firstSentence);
  }
}

function packageVersion(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

function oneOf<T extends string>(flag: string, text: string | undefined, choices: readonly T[]) {
  if (text === undefined || choices.includes(text as T)) return text as T | undefined;
  throw new UsageError(`${flag} must be one of ${choices.join(", ")}; got \`${text}\``);
}

function wholeNumber(flag: string, text: string | undefined, least: bigint, most: bigint) {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text) || BigInt(text) < least || BigInt(text) > most) {
    throw new UsageError(
      `${flag} must be a whole number from ${least} to ${most}; got \`${text}\``,
    );
  }
  return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
}
