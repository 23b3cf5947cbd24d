import { parse } from "acorn";
import { ancestor } from "acorn-walk";
import type { Module } from "./split";

/** What a program expects of its host. A name that only looks like a global costs a little ROM. */
export interface Needs {
  console: boolean;
  timers: boolean;
  /** The `device` global, through which ECMA-419 gives a board's pins and buses. */
  device: boolean;
  /** It uses `Math` other than by naming a function, so the linker must strip none. */
  wholeMath: boolean;
  topLevelAwait: boolean;
}

export function needsOf(modules: Module[]): Needs {
  const names = new Set<unknown>();
  let wholeMath = false;
  let topLevelAwait = false;
  const noteAwait = (ancestors: { type: string }[]): void => {
    topLevelAwait ||= !ancestors.some(({ type }) => type.includes("Function"));
  };
  for (const { code } of modules) {
    const tree = parse(code, {
      ecmaVersion: "latest",
      sourceType: "module",
      onToken: (token) => names.add((token as { value?: unknown }).value),
    });
    ancestor(tree, {
      Identifier(node, _, ancestors) {
        const parent = ancestors.at(-2) as { type: string; computed?: boolean };
        wholeMath ||=
          node.name === "Math" && (parent.type !== "MemberExpression" || !!parent.computed);
      },
      AwaitExpression: (_, __, ancestors) => noteAwait(ancestors),
      ForOfStatement: (node, _, ancestors) => node.await && noteAwait(ancestors),
    });
  }
  const timers = ["setTimeout", "setInterval", "clearTimeout", "clearInterval"];
  return {
    console: names.has("console"),
    timers: timers.some((name) => names.has(name)),
    device: names.has("device"),
    wholeMath,
    topLevelAwait,
  };
}
