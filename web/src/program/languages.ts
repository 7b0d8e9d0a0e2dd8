import type { Language } from "fool-toolchain";

export interface LanguageTraits {
  description: string;
  extension: string;
  assembly: boolean;
  /** What starts a comment that ends with its line; the usual one first. */
  lineComments: readonly string[];
  ignoresCase?: boolean;
  nestedComments: boolean;
  keywords: readonly string[];
  /** The types, constants and functions that no program declares. */
  builtIns: readonly string[];
}

const words = (text: string) => text.split(" ");
const everyFool = words("let in if then else class new print");

const assembly = {
  extension: "asm",
  assembly: true,
  lineComments: ["//", "#"],
  nestedComments: false,
  builtIns: [],
  keywords: words(
    "push pop add sub mult div mod lw sw b beq bleq blt js lra sra lrv srv ltm stm lfp sfp cfp " +
      "lhp shp print halt copy cp swap lc jsmeth new hoff read alloc array refarray aload astore " +
      "retain release gc.array gc.refarray bit.and bit.or cell.load cell.store cell.call cell.return",
  ),
};

const earlyFool = {
  extension: "fool",
  assembly: false,
  lineComments: ["//"],
  nestedComments: true,
};

/** All that the page knows of the languages, in the order it lists them. */
export const languages: Record<Language, LanguageTraits> = {
  lcmc: {
    description: "FOOL as it is taught today, with functions as values",
    extension: "fool",
    assembly: false,
    lineComments: [],
    nestedComments: false,
    keywords: [...everyFool, ...words("extends var fun")],
    builtIns: words("int bool true false null"),
  },
  fool17: {
    ...earlyFool,
    description: "Functional FOOL, with nested functions and a garbage collector",
    keywords: [...everyFool, ...words("implements this")],
    builtIns: words("int bool true false"),
  },
  fool18: {
    ...earlyFool,
    description: "FOOL with statements, and fields that can change",
    keywords: [...everyFool, ...words("extends return not")],
    builtIns: words("int bool void true false null"),
  },
  minijava: {
    description: "Loops, arrays and reference counting",
    extension: "mj",
    assembly: false,
    lineComments: ["//"],
    nestedComments: false,
    keywords: words("class extends if else while return new this super write read length"),
    builtIns: words("int void true false null"),
  },
  appel: {
    description: "The textbook's MiniJava: a subset of Java, with a garbage collector",
    extension: "java",
    assembly: false,
    lineComments: ["//"],
    nestedComments: false,
    keywords: words(
      "class extends if else while return new this super public protected private static",
    ),
    builtIns: words("int boolean void true false null String System.out.println"),
  },
  svm: { ...assembly, description: "Assembly of the Stack Virtual Machine" },
  svm18: { ...assembly, description: "The assembly that the 2018 compilers write" },
  pgdp: {
    ...assembly,
    description: "Assembly of the Munich MiniJava machine",
    lineComments: [";", "//", "#"],
    ignoresCase: true,
    keywords: words(
      "ldi add sub mul div mod and or eq lt le not shl lds sts alloc jump je jne jlt call return " +
        "alloch ldh sth retain release in out nop debug halt",
    ),
  },
};

export const languageIds = Object.keys(languages) as Language[];

export function isLanguage(id: unknown): id is Language {
  return typeof id === "string" && Object.hasOwn(languages, id);
}
