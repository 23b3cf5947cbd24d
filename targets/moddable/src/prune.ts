// The bundler keeps all of a user's own code. Functions that nothing calls, such as those that were
// only compiled from, would bring the library code that they name into ROM.
import { minify } from "@microcalc/bundler";
import { type Identifier, type Literal, type Node, parse, type Program, type Token } from "acorn";
import MagicString from "magic-string";
import type { OutputChunk } from "rollup";

export const LIBRARY_FILE = "library.js";

const statementsOf = (code: string): Program["body"] =>
  parse(code, { ecmaVersion: "latest", sourceType: "module" }).body;

const nameOf = (node: Identifier | Literal): unknown => ("name" in node ? node.name : node.value);

const listOf = (nodes: Node[], code: string): string =>
  nodes.map(({ start, end }) => code.slice(start, end)).join(", ");

/** Drops unused declarations and changes nothing else, so that the code reads well in a debugger. */
async function dropUnused(code: string): Promise<string> {
  const pruned = await minify(
    { code, map: "" },
    {
      ecma: 2020,
      compress: { defaults: false, unused: true, keep_fargs: true, keep_fnames: true },
      mangle: false,
      format: { beautify: true, indent_level: 2, keep_numbers: true },
    },
  );
  return `${pruned.code}\n`;
}

/** The minifier leaves unused imports, so those of the library are dropped here. */
function dropUnusedImports(code: string): string {
  const text = new MagicString(code);
  const tokens: Token[] = [];
  const tree = parse(code, { ecmaVersion: "latest", sourceType: "module", onToken: tokens });
  for (const node of tree.body) {
    if (node.type !== "ImportDeclaration" || node.source.value !== `./${LIBRARY_FILE}`) continue;
    if (node.specifiers.some(({ type }) => type !== "ImportSpecifier")) continue;
    const outside = tokens.filter(({ start }) => start < node.start || start >= node.end);
    const names = new Set(outside.map((token) => (token as { value?: unknown }).value));
    const kept = node.specifiers.filter(({ local }) => names.has(local.name));
    text.update(node.start, node.end, `import { ${listOf(kept, code)} } from "./${LIBRARY_FILE}";`);
  }
  return text.toString();
}

/** The names that a module takes from the library, with `"*"` for all of them. */
function libraryImportsOf(code: string): unknown[] {
  return statementsOf(code).flatMap((node) => {
    if (!("source" in node) || node.source?.value !== `./${LIBRARY_FILE}`) return [];
    if (node.type === "ExportAllDeclaration") return ["*"];
    return node.specifiers.map((each) => {
      if (each.type === "ImportSpecifier") return nameOf(each.imported);
      return each.type === "ExportSpecifier" ? nameOf(each.local) : "*";
    });
  });
}

function keepExports(code: string, names: unknown[]): string {
  const text = new MagicString(code);
  for (const node of statementsOf(code)) {
    if (node.type !== "ExportNamedDeclaration" || node.declaration || node.source) continue;
    const kept = node.specifiers.filter(({ exported }) => names.includes(nameOf(exported)));
    text.update(node.start, node.end, `export { ${listOf(kept, code)} };`);
  }
  return text.toString();
}

/** Each chunk's code by its file name, without what the program cannot reach. */
export async function prune(chunks: OutputChunk[]): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const library = chunks.find(({ fileName }) => fileName === LIBRARY_FILE);
  for (const chunk of chunks) {
    if (chunk !== library)
      files.set(chunk.fileName, dropUnusedImports(await dropUnused(chunk.code)));
  }
  if (!library) return files;

  const used = [...files.values()].flatMap(libraryImportsOf);
  const isUsedWhole =
    used.includes("*") ||
    chunks.some(({ dynamicImports }) => dynamicImports.includes(LIBRARY_FILE));
  const code = isUsedWhole ? library.code : keepExports(library.code, used);
  return files.set(LIBRARY_FILE, await dropUnused(code));
}
