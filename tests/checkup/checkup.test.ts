// `fool checkup` on our own compiler in the skeleton's shape, with the real JDK and ANTLR.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, fool, foolPath, root, shell } from "../cli/fool.js";
import { filesIn, lineAt, projectFiles, projectFolder } from "./project.js";

process.env.XDG_CACHE_HOME = join(root, "build/cache");

interface Bug {
  kind: string;
  title: string;
  program: string;
  actual: string;
  where: string;
  file: string;
}

interface Project {
  path: string;
  status: string;
  reason: string;
  parts: Record<string, string>;
  bugs: Bug[];
  differences: { title: string }[];
}

function checkup(args: string[], cwd = root) {
  const out = folderWith({});
  const { status, stdout, stderr } = fool(["checkup", "--json", "--out", out, ...args], { cwd });
  const projects: Project[] = JSON.parse(stdout).projects;
  return { status, stderr, out, projects, project: projects[0] as Project };
}

const titlesOf = (findings: { title: string }[]) => findings.map(({ title }) => title);

describe("a project on the skeleton", () => {
  test("with no bug on has none, in a Maven layout, with Latin-1, a test and a broken file", () => {
    const files = projectFiles([], (path) =>
      join(
        "my project è",
        path.replace("src", path.endsWith(".g4") ? "src/main/antlr4" : "src/main/java"),
      ),
    );
    const relations = "my project è/src/main/java/compiler/TypeRels.java";
    const folder = folderWith({
      ...files,
      [relations]: Buffer.from(`// perché\n${files[relations]}`.replaceAll("\n", "\r\n"), "latin1"),
      "my project è/src/test/java/CodeGenerationTest.java": "import org.junit.Test;",
      "my project è/src/main/java/compiler/Test.java": "package compiler; class Test { unfinished",
    });
    const before = filesIn(folder);
    const { status, project } = checkup([], join(folder, "my project è"));
    expect(project).toMatchObject({ path: ".", status: "clean", bugs: [] });
    expect(project.parts).toEqual({
      basics: "built",
      operators: "built",
      objects: "built",
      inheritance: "built",
      "common-ancestor": "built",
      "higher-order": "absent",
    });
    expect(status).toBe(0);
    expect(filesIn(folder)).toEqual(before);
  });

  test("with five bugs on has those five, each with its place and a way to try it again", () => {
    const bugs = [
      "minus-swapped",
      "sibling-call",
      "late-parent",
      "any-override",
      "crashes-on-receiver",
    ];
    const folder = folderWith(projectFiles([...bugs, "eager-and"]));
    const junit = join(folderWith({}), "report.xml");
    const { status, project, out } = checkup([folder, "--junit", junit]);
    expect(status).toBe(1);
    expect(project.bugs.map(({ kind, title, where }) => [kind, title, lineAt(where)])).toEqual([
      ["wrong-code", "Wrong code for `-`", "String visitNode(OperatorNode n) {"],
      [
        "wrong-code",
        "Wrong code for a call to a method of the same object",
        "String visitNode(CallNode n) {",
      ],
      [
        "rejects-correct",
        "Rejects a class used as its parent inside its own methods",
        expect.stringContaining('new TypeException("expected "'),
      ],
      [
        "accepts-error",
        "Accepts overriding methods and fields of any type",
        "String visitNode(ClassNode n) {",
      ],
      [
        "crash",
        "Crashes on a method call on a name that is not declared",
        expect.stringContaining("crashes-on-receiver"),
      ],
    ]);
    expect(titlesOf(project.differences)).toContain("`&&` and `||` evaluate both sides");
    expect(readFileSync(junit, "utf8").match(/<failure/g)).toHaveLength(5);
    expect(readFileSync(join(out, "report.html"), "utf8")).toContain(
      "Wrong code for <code>-</code>",
    );

    const minus = project.bugs[0] as Bug;
    expect(minus.program.length).toBeLessThan(20);
    expect(readFileSync(minus.file, "utf8")).toBe(minus.program);
    expect(fool(["compare", minus.file, `${minus.file}.asm`]).status).toBe(1);

    const mended = projectFiles(bugs.slice(1))["src/compiler/lib/Bugs.java"] as string;
    writeFileSync(join(folder, "src/compiler/lib/Bugs.java"), mended);
    const again = checkup([folder, ...project.bugs.map(({ file }) => file)]).project;
    expect(again.bugs.map(({ file }) => file)).toEqual(
      project.bugs.slice(1).map(({ file }) => file),
    );
  });

  test("may exit, loop, overflow its stack, print without end or halt the JVM", () => {
    const bugs = ["loops", "overflows", "chatters", "halts", "exits-at-errors", "no-objects"];
    const { project } = checkup([folderWith(projectFiles(bugs))]);
    expect(project.bugs.map(({ kind, title, actual }) => [kind, title, actual])).toEqual([
      ["crash", "Never finishes on `*`", "it does not finish"],
      ["crash", "Crashes on `/`", "it throws StackOverflowError"],
      ["crash", "Crashes on `||`", "it prints without end"],
      ["crash", "Crashes on `!`", "it ends the JVM with status 3"],
    ]);
    expect(lineAt((project.bugs[1] as Bug).where)).toContain("overflows");
    expect(project.parts).toMatchObject({ objects: "absent", inheritance: "absent" });
  });

  test("is one row of a class's table, whatever is wrong with the others", () => {
    const sources = projectFiles([]);
    const changed = (folder: string, path: string, from: string, to: string) => ({
      ...projectFiles([], (file) => join(folder, file)),
      [join(folder, path)]: (sources[path] as string).replace(from, to),
    });
    const cwd = folderWith({
      ...changed("java", "src/compiler/TypeRels.java", "return false", "return nope"),
      ...changed("grammar", "src/compiler/FOOL.g4", "cldec+", "missing+"),
      "<empty>/notes.txt": "",
      ...projectFiles(["no-inheritance", "no-type-checks"], (file) => join("half", file)),
    });
    const { status, stdout, stderr } = fool(
      ["checkup", "java", "grammar", "<empty>", "half", "--out", "out"],
      { cwd },
    );
    expect(status).toBe(2);
    expect(stdout).toContain("with your rights");
    expect(stderr).toMatch(
      /cannot check java: it does not compile.*\n +TypeRels.java:14: cannot find symbol/,
    );
    expect(stderr).toMatch(/cannot check grammar: ANTLR finds errors.*\n.* FOOL.g4:7:.*missing/);
    expect(stderr).toContain("cannot check <empty>: there is no CodeGenerationASTVisitor.java");
    expect(stdout).toMatch(/^grammar +not checked$/m);
    expect(stdout).toMatch(/^half +1 bug +0 +0 +1 +0 +built +absent +absent$/m);
    const html = readFileSync(join(cwd, "out/report.html"), "utf8");
    expect(html).toContain("Accepts programs with any type error");
    expect(html).toContain("&lt;empty&gt;");
    expect(html).not.toContain("<empty>");
    expect(existsSync(join(cwd, "out/4-half/bug-1.fool"))).toBe(true);
  });

  test.each([
    ["FOOL.g4", "#print", "#show", "uses PrintContext, but its grammar has no rule or #label"],
    ["TypeRels.java", ";", "; import lombok.Getter;", "it imports lombok, which is not in its"],
    ["TypeRels.java", ";", "; import compiler.gone.Node;", "it does not compile. Fix these errors"],
  ])("is told why it does not build, if in %s `%s` becomes `%s`", (name, from, to, reason) => {
    const files = projectFiles([]);
    const path = `src/compiler/${name}`;
    const folder = folderWith({ ...files, [path]: (files[path] as string).replace(from, to) });
    const { status, project } = checkup([folder]);
    expect(project.reason).toContain(reason);
    expect(status).toBe(2);
  });

  test("needs a JDK that is new enough", () => {
    const jdk = folderWith({
      release: 'JAVA_VERSION="1.8.0_292"',
      "bin/java": "",
      "bin/javac": "",
    });
    const { status, stderr } = shell(`FOOL_JDK='${jdk}' fool checkup '${projectFolder}'`);
    expect(stderr).toContain("needs Java 11, and the newest Java on this computer is 8");
    expect(status).toBe(2);
  });

  test("is checked by the npm command as by the native one", () => {
    const folder = folderWith({ ...projectFiles(["exits"]), "try.fool": "print(6 / 2);" });
    const args = ["checkup", "--json", "try.fool"];
    const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const npm = spawnSync("node", [join(root, manifest.bin.fool), ...args], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(JSON.parse(npm.stdout).projects[0].bugs).toMatchObject([
      { actual: "it calls System.exit(0)" },
    ]);
    expect(npm.stdout).toBe(fool(args, { cwd: folder }).stdout);
    expect(npm.status).toBe(1);
  });
});

describe("--compiler", () => {
  const standIn = (bug: string) => [
    "--compiler",
    `'${join(root, "tests/cli/stand-in-compiler.sh")}' '${foolPath}' ${bug} {}`,
  ];

  test("finds nothing in ours, which has every part", () => {
    const { status, project } = checkup(["--compiler", `'${foolPath}' build --lang lcmc {}`]);
    expect(project).toMatchObject({ status: "clean", bugs: [], differences: [] });
    expect(new Set(Object.values(project.parts))).toEqual(new Set(["built"]));
    expect(status).toBe(0);
  });

  test("reports a compiler that accepts everything once", () => {
    const { project } = checkup(standIn("accepts-everything"));
    expect(project.bugs).toMatchObject([{ title: "Accepts programs with any error", where: null }]);
  });

  test("says so when the command ignores its argument", () => {
    const { status, project } = checkup(["--compiler", "sh -c 'echo push 1 print halt' {}"]);
    expect(project).toMatchObject({
      status: "unusable",
      reason: expect.stringContaining("ignores its argument"),
    });
    expect(status).toBe(2);
  });
});

test("our Java compiles without a warning, for Java 11", () => {
  const out = folderWith({});
  const tools = join(root, "node_modules/antlr4ng-cli");
  const antlr = join(tools, readdirSync(tools).find((name) => name.endsWith(".jar")) as string);
  const javaIn = (folder: string) =>
    Object.keys(filesIn(folder))
      .filter((path) => path.endsWith(".java"))
      .map((path) => join(folder, path));
  const grammar = join(projectFolder, "src/compiler/FOOL.g4");
  spawnSync("java", ["-jar", antlr, "-visitor", "-package", "compiler", "-o", out, grammar]);
  const javac = (...args: string[]) =>
    spawnSync("javac", ["--release", "11", "-d", out, "-cp", `${antlr}:${out}`, ...args], {
      encoding: "utf8",
    });
  javac(...javaIn(out));
  const ours = [...javaIn(join(root, "cli/checkup/embedded")), ...javaIn(projectFolder)];
  expect(javac("-Xlint:all", "-Werror", ...ours)).toMatchObject({ status: 0, stderr: "" });
});
