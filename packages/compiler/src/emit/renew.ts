import { atom, type Expression, Local, operation, type Statement } from "./code";
import { type Life, livesIn } from "./locals";
import type { Naming } from "./translate";

const isComputedIn = (block: Statement[], local: Local): boolean =>
  block.some(
    (statement) =>
      statement.kind === "assign" &&
      statement.target === local &&
      !(statement.args[0] instanceof Local) &&
      statement.args[0].form === "call",
  );

/**
 * Forward mode reuses its slots in turn. So that a loop may run for any length, each pass copies
 * the tracked numbers that must outlast it.
 */
export function renewInLoops(
  body: Statement[],
  mayExpire: (local: Local) => boolean,
  tracker: Expression,
  naming: Naming,
): Statement[] {
  const { locals, loops } = livesIn(body);

  function renewal(stale: Local[]): Statement {
    const mode = operation("member", "mode", tracker);
    const copies = stale.map((target): Statement => {
      const copy = operation("call", naming.helper("renew"), target, tracker);
      return { kind: "assign", target, args: [copy] };
    });
    const isForward = operation("binary", "===", mode, atom(naming.helper("forward")));
    return { kind: "if", args: [isForward], blocks: [copies, []] };
  }

  /** Returns the tracked numbers that are sure to have a value after the block. */
  function walk(block: Statement[], before: Set<Local>): Set<Local> {
    const assigned = new Set(before);
    for (const statement of block) {
      if (statement.kind === "assign" && mayExpire(statement.target))
        assigned.add(statement.target);
      if (statement.kind === "if") {
        const [yes, no] = statement.blocks.map((side) => walk(side, assigned));
        for (const local of yes) if (no.has(local)) assigned.add(local);
      } else if (statement.kind === "loop") {
        const [head, pass] = statement.blocks;
        const { end } = loops.get(statement) as Life;
        const stale = [...assigned].filter(
          (local) => (locals.get(local) as Life).end >= end && !isComputedIn(pass, local),
        );
        walk(pass, walk(head, assigned));
        if (stale.length > 0) pass.push(renewal(stale));
      }
    }
    return assigned;
  }

  if (loops.size > 0) walk(body, new Set());
  return body;
}
