import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";
import type { Plugin } from "rollup";

const CONSTANT_NAME = /^[A-Z][A-Z\d_]*$/;
const SMALL_INTEGER = /^-?\d{1,4}$/;

/**
 * Writes small whole constants where they are used. A module-level variable takes a stack slot in
 * each XS function that reads it, and RAM and a search on Espruino; the minifier seldom removes it.
 */
export function inlineIntegers(): Plugin {
  return {
    name: "inline-integers",
    renderChunk(code) {
      const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
      const textOf = (node: Node): string => code.slice(node.start, node.end);
      const bindings = new Map<string, number>();
      // acorn-walk visits a name that is declared or assigned as a pattern, and others as expressions.
      simple(program, {
        VariablePattern: (node: Node) =>
          bindings.set(textOf(node), (bindings.get(textOf(node)) ?? 0) + 1),
      } as object);
      const values = new Map<string, string>();
      for (const statement of program.body) {
        if (statement.type !== "VariableDeclaration") continue;
        for (const { id, init } of statement.declarations) {
          const name = textOf(id);
          if (!init || !CONSTANT_NAME.test(name) || bindings.get(name) !== 1) continue;
          if (SMALL_INTEGER.test(textOf(init))) values.set(name, textOf(init));
        }
      }
      const output = new MagicString(code);
      simple(program, {
        Identifier(node) {
          const value = values.get(node.name);
          if (value)
            output.update(
              node.start,
              node.end,
              `/* ${node.name} */ ${value[0] === "-" ? `(${value})` : value}`,
            );
        },
      });
      return { code: output.toString(), map: output.generateMap({ hires: "boundary" }) };
    },
  };
}
