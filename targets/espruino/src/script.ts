import { isAbsolute } from "node:path";
import type { Program } from "@microcalc/bundler";
import type { Identifier, Literal } from "acorn";
import MagicString from "magic-string";
import type { Plugin } from "rollup";
import { applyEdits } from "./edit";
import { isEspruinoGlobal } from "./globals";
import { is, type NodeOf, parseModule } from "./tree";

/** Espruino calls this function by name when it starts. */
const START_HOOK = "onInit";

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

/** Exports the entry's `onInit`, which nothing in the program calls, so that it is kept. */
export function startHookPlugin(): Plugin {
  return {
    name: "microcalc-espruino-start-hook",
    // Else Rollup's CommonJS plugin puts a module of its own before an entry that calls `require`.
    resolveId: {
      order: "pre",
      handler: (id, _importer, { isEntry }) => (isEntry && isAbsolute(id) ? id : null),
    },
    transform(code, id) {
      if (!this.getModuleInfo(id)?.isEntry || !code.includes(START_HOOK)) return null;
      const exported = `${code}\nexport { ${START_HOOK} };`;
      try {
        parseModule(exported);
      } catch {
        // It is exported already, or is not declared at the top level.
        return null;
      }
      return { code: exported, map: null };
    },
  };
}

function asRequire({ source, specifiers }: NodeOf<"ImportDeclaration">): string {
  const module = `require(${JSON.stringify(source.value)})`;
  const declarations = specifiers.map((specifier) => {
    const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
    const member = name === "default" ? "" : `[${JSON.stringify(name)}]`;
    return `var ${specifier.local.name} = ${module}${member};`;
  });
  return declarations.join(" ") || `${module};`;
}

export interface Script extends Program {
  /** Top-level variables that are known outside the program, and must keep their names. */
  publicNames: string[];
}

/**
 * Turns a bundled module into a script whose exports are globals. No function encloses it:
 * Espruino would hold that function's text in RAM beside the functions made from it.
 */
export function toScript(program: Program, warn: (message: string) => void): Script {
  const publicNames: string[] = [];
  if (!/^(im|ex)port\b/m.test(program.code)) return { ...program, publicNames };

  function publish({ local, exported }: NodeOf<"ExportSpecifier">): string {
    const name = nameOf(exported);
    if (isEspruinoGlobal(name)) {
      warn(`The export "${name}" does not become a global: Espruino has one of that name.`);
    } else if (name === nameOf(local)) publicNames.push(name);
    else if (name !== "default") return `global[${JSON.stringify(name)}] = ${nameOf(local)};`;
    return "";
  }

  const text = new MagicString(program.code);
  for (const node of parseModule(program.code).root.body) {
    if (is(node, "ImportDeclaration")) text.update(node.start, node.end, asRequire(node));
    else if (is(node, "ExportNamedDeclaration", "ExportAllDeclaration")) {
      const isOwn = node.type === "ExportNamedDeclaration" && !node.source;
      text.update(node.start, node.end, isOwn ? node.specifiers.map(publish).join("") : "");
    }
  }
  return { ...applyEdits(program, text), publicNames };
}
