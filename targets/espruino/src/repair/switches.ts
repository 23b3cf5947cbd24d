import { nodesOfType } from "../tree";
import type { RepairContext } from "./context";

/**
 * Espruino takes `default` only as the last clause. Any other becomes a `case` that matches when
 * none of the rest does: the clauses are numbered, and the tests move into the head.
 */
export function repairSwitches({ tree, text, freshName }: RepairContext): void {
  for (const node of nodesOfType(tree, "SwitchStatement").toReversed()) {
    const { cases, discriminant } = node;
    const fallback = cases.findIndex(({ test }) => !test);
    if (fallback < 0 || fallback === cases.length - 1) continue;
    const value = freshName();
    let choice = "";
    cases.forEach(({ test, start }, index) => {
      if (!test) return text.update(start, start + "default".length, `case ${index}`);
      choice += `${value}===(${text.slice(test.start, test.end)})?${index}:`;
      return text.overwrite(test.start, test.end, ` ${index}`);
    });
    text.prependRight(discriminant.start, `${value}=(`);
    text.appendLeft(discriminant.end, `),${choice}${fallback}`);
    text.prependRight(node.start, `{var ${value};`).appendLeft(node.end, "}");
  }
}
