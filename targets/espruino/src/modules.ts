import { isBuiltin } from "node:module";
import { isUserError, type Program } from "@microcalc/bundler";
import type { Plugin } from "rollup";

/** A `require` of a name that a file in Storage can have. */
const REQUIRE = /\brequire\((["'])(\w[\w.-]{0,27})\1\)/g;

/** Collects the names that the user's own files `require` and that no installed package has. */
export function storedModulesPlugin(stored: Set<string>): Plugin {
  return {
    name: "microcalc-espruino-stored-modules",
    transform: {
      order: "pre",
      async handler(code, id) {
        if (id.includes("node_modules")) return;
        for (const [, , name] of code.matchAll(REQUIRE)) {
          if (isBuiltin(name)) continue;
          await this.resolve(name, id).catch((error) => {
            if (!isUserError(error)) throw error;
            stored.add(name);
          });
        }
      },
    },
  };
}

/** Says which modules the board is trusted to have, where the user may have meant another. */
export function moduleWarnings({ code }: Program, stored: Set<string>): string[] {
  const required = [...code.matchAll(REQUIRE)].map(([, , name]) => name);
  const imported = [...code.matchAll(/^import .*'(\w+)';$/gm)].map(([, name]) => name);
  return [...new Set([...required, ...imported])].flatMap((name) => {
    if (stored.has(name)) return `"${name}" is not bundled. The board must have it in Storage.`;
    if (!isBuiltin(name)) return [];
    return `"${name}" is taken to be Espruino's module, not Node's. Only some boards have it.`;
  });
}
