// Builds the samples of docs/cpp-api.md outside the checkout, in both ways that it describes.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyRepository, root, samples, scratchFolder, succeed } from "../support/outside.js";

const scratch = scratchFolder();
const [findPackage, fetchContent] = samples("cpp-api.md", "cmake");
const [program] = samples("cpp-api.md", "cpp");

/** Builds and runs the sample, and gives its build folder. */
async function consume(name: string, cmakeLists: string, ...flags: string[]): Promise<string> {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "CMakeLists.txt"), cmakeLists);
  writeFileSync(join(project, "main.cpp"), program?.code ?? "");
  const withoutLibraries = ["CLI11", "yaml-cpp", "nlohmann_json", "Catch2"].map(
    (library) => `-DCMAKE_DISABLE_FIND_PACKAGE_${library}=ON`,
  );
  const settings = ["-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", ...withoutLibraries, ...flags];
  await succeed(project, "cmake", "-B", "build", ...settings);
  await succeed(project, "cmake", "--build", "build", "--parallel", `${availableParallelism()}`);

  const build = join(project, "build");
  expect(await succeed(project, join(build, "grader"))).toBe(program?.output);
  const commands: { file: string; command: string }[] = JSON.parse(
    readFileSync(join(build, "compile_commands.json"), "utf8"),
  );
  expect(commands.filter(({ command }) => / -W/.test(command))).toEqual([]);
  const own = commands.find(({ command }) => command.includes("grader.dir"));
  expect(own?.command).not.toContain("-fno-exceptions");
  return build;
}

test("cmake --install, then find_package", async () => {
  const prefix = join(scratch, "prefix");
  await succeed(root, "cmake", "--install", "build/native", "--prefix", prefix);
  expect(readdirSync(join(prefix, "include"), { recursive: true })).toEqual([
    "fool",
    "fool/fool.h",
  ]);
  writeFileSync(join(scratch, "answer.fool"), "print(6 * 7);");
  expect(await succeed(scratch, join(prefix, "bin/fool"), "run", "answer.fool")).toBe("42\n");
  await consume("found", findPackage?.code ?? "", `-DCMAKE_PREFIX_PATH=${prefix}`);
});

test("FetchContent from a git URL", async () => {
  const repository = join(scratch, "repository");
  await copyRepository(repository);
  const url = `-DFOOL_REPOSITORY=file://${repository}`;
  const build = await consume("fetched", fetchContent?.code ?? "", url, "-DCMAKE_UNITY_BUILD=ON");

  expect(readFileSync(join(build, "CMakeCache.txt"), "utf8")).toMatch(
    /^CMAKE_BUILD_TYPE:STRING=$/m,
  );
  const prefix = join(scratch, "nothing");
  await succeed(build, "cmake", "--install", ".", "--prefix", prefix);
  expect(existsSync(prefix)).toBe(false);
});
