import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Babel from "@babel/core";
import { assetPath } from "../assets";
import { is, parseEs5 } from "../tree";

const HELPER_ALIASES: Record<string, string> = {
  toConsumableArray: "toArray",
  inherits: "inheritsLoose",
};

/** What lets Babel write plain assignments and calls, which are small and quick on Espruino. */
const ASSUMPTIONS = [
  "ignoreFunctionLength",
  "ignoreToPrimitiveHint",
  "mutableTemplateObject",
  "noClassCalls",
  "noNewArrows",
  "objectRestNoSymbols",
  "privateFieldsAsProperties",
  "setClassMethods",
  "setComputedProperties",
  "setPublicClassFields",
  "setSpreadProperties",
  "superIsCallableConstructor",
];

function readHelpers(): Map<string, string> {
  const { code, root } = parseEs5(readFileSync(assetPath("helpers.js"), "utf8"));
  const functions = root.body.filter((node) => is(node, "FunctionDeclaration"));
  return new Map(functions.map(({ id, end }) => [id.name, code.slice(id.end, end)]));
}

interface File extends Babel.BabelFile {
  set(key: string, value: unknown): void;
  addHelper(name: string): Babel.types.Identifier;
}

/** Swaps in our own helpers, and keeps generated names clear of code that Babel does not see. */
function espruinoPlugin({ template, types }: typeof Babel, takenNames: string[]): Babel.PluginObj {
  const sources = readHelpers();
  const added = new Map<string, string>();

  function helper(file: File, wanted: string): Babel.types.Identifier | undefined {
    const name = HELPER_ALIASES[wanted] ?? wanted;
    if (!sources.has(name)) return undefined;
    if (!added.has(name)) added.set(name, file.scope.generateUid(name));
    return types.identifier(added.get(name) as string);
  }

  return {
    pre(file) {
      for (const name of takenNames) file.scope.globals[name] ??= types.identifier(name);
      (file as File).set("helperGenerator", (name: string) => helper(file as File, name));
    },
    post(file) {
      for (const [name, uid] of added) {
        file.path.node.body.unshift(template.statement.ast(`function ${uid}${sources.get(name)}`));
      }
    },
    visitor: {
      // Babel's shortcut for arrays spreads with `concat`, which keeps a typed array whole.
      Program(program, { file }) {
        program.traverse({
          SpreadElement({ node, parent }) {
            if (parent.type === "ObjectExpression") return;
            node.argument = types.callExpression((file as File).addHelper("toArray"), [
              node.argument,
            ]);
          },
        });
      },
    },
  };
}

export interface BabelInput {
  code: string;
  /** Names that the rest of the program declares or uses. */
  takenNames: string[];
  /** Without generators, all that can be iterated is array-like, and a plain loop will do. */
  hasGenerators: boolean;
  /** `super.name` that is not a call may be an accessor, which needs the right `this`. */
  readsSuper: boolean;
}

/** Lowers a script to ES5. Babel takes a second to load, so that waits until it is needed. */
export function runBabel(input: BabelInput): { code: string; map: unknown } {
  const require = createRequire(import.meta.url);
  const babel: typeof Babel = require("@babel/core");
  const exclude = ["transform-typeof-symbol", "transform-function-name"];
  const result = babel.transformSync(input.code, {
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    sourceType: "module",
    sourceMaps: true,
    sourceFileName: "input",
    highlightCode: false,
    compact: false,
    generatorOpts: { jsescOption: { minimal: true } },
    assumptions: {
      ...Object.fromEntries(ASSUMPTIONS.map((name) => [name, true])),
      iterableIsArray: !input.hasGenerators,
      constantSuper: !input.readsSuper,
    },
    plugins: [espruinoPlugin(babel, input.takenNames)],
    presets: [[require("@babel/preset-env"), { modules: false, exclude }]],
  });
  return { code: result?.code ?? "", map: result?.map };
}
