import remapping from "@jridgewell/remapping";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { isUserFile, type Program } from "@microcalc/bundler";
import { type Node, parse } from "acorn";
import { simple as walk } from "acorn-walk";
import MagicString from "magic-string";

/** The prelude's function that samples memory and returns its argument. */
const SAMPLE = "__microcalcSample";

/**
 * Espruino keeps no record of its peak memory, so the program is made to sample it where peaks
 * are: after each `new`, and as each of the user's functions ends with its locals still alive.
 */
export function withMemorySamples(program: Program): Program {
  const text = new MagicString(program.code);
  const trace = new TraceMap(program.map);
  const isUsers = ({ loc }: Node): boolean =>
    Boolean(loc) &&
    isUserFile(originalPositionFor(trace, { line: 1, column: 0, ...loc?.start }).source ?? "");
  // The walk meets inner nodes first, so each wrapping goes outside the earlier ones.
  const wrap = ({ start, end }: Node, before: string, after: string): void =>
    void text.prependRight(start, before).appendLeft(end, after);

  walk(parse(program.code, { ecmaVersion: "latest", locations: true }), {
    NewExpression: (node) => wrap(node, `(${SAMPLE}(`, "))"),
    ReturnStatement(node) {
      if (!isUsers(node)) return;
      if (node.argument) wrap(node.argument, ` ${SAMPLE}((`, "))");
      else wrap(node, `{${SAMPLE}();`, "}");
    },
    Function(node) {
      if (isUsers(node)) text.prependRight(node.body.end - 1, `;${SAMPLE}()`);
    },
  });
  const map = remapping(
    [text.generateMap({ hires: "boundary" }).toString(), program.map],
    () => null,
  );
  return { code: text.toString(), map: map.toString() };
}
