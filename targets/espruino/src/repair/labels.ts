import type { AnyNode } from "acorn";
import { wrap } from "../edit";
import { enclosing, is, isLoop, type NodeOf, nodesOfType, type Tree } from "../tree";
import type { RepairContext } from "./context";

export type Jump = NodeOf<"BreakStatement" | "ContinueStatement">;

const isBreakable = (node: AnyNode): boolean => isLoop(node) || is(node, "SwitchStatement");
const keywordOf = (jump: Jump): string => (is(jump, "BreakStatement") ? "break" : "continue");

/** The loop, switch or labelled statement that a jump leaves or continues. */
export function targetOf(tree: Tree, jump: Jump): AnyNode {
  const accepts = is(jump, "BreakStatement") ? isBreakable : isLoop;
  let target = enclosing(tree, jump).find((node) =>
    jump.label
      ? is(node, "LabeledStatement") && node.label.name === jump.label.name
      : accepts(node),
  ) as AnyNode;
  while (target.type === "LabeledStatement") target = target.body;
  return target;
}

/** Statements to add around a loop, switch or labelled block. */
interface Additions {
  /** The flag of each kind of jump that ends here. */
  flags: Map<string, string>;
  after: Set<string>;
}

/**
 * Espruino has no labels. A jump out of several loops sets a flag and breaks, and a test after
 * each loop passes it on. A labelled block becomes a loop that runs once.
 */
export function removeLabels({ tree, text, freshName }: RepairContext): void {
  const labels = nodesOfType(tree, "LabeledStatement");
  if (labels.length === 0) return;
  const jumps = nodesOfType(tree, "BreakStatement", "ContinueStatement");
  const targets = new Map(jumps.map((jump) => [jump, targetOf(tree, jump)]));
  const blocks = new Set([...targets.values()].filter((node) => !isBreakable(node)));
  const additions = new Map<AnyNode, Additions>();

  function additionsTo(node: AnyNode): Additions {
    if (!additions.has(node)) additions.set(node, { flags: new Map(), after: new Set() });
    return additions.get(node) as Additions;
  }

  function rewrite(jump: Jump, target: AnyNode): string {
    const keyword = keywordOf(jump);
    if (jump === target) return ";";
    const path = enclosing(tree, jump);
    const crossed = path
      .slice(0, path.indexOf(target))
      .filter((node) => isBreakable(node) || blocks.has(node));
    const passes = (node: AnyNode): boolean =>
      keyword === "continue" && is(node, "SwitchStatement");
    if (crossed.every(passes)) return `${keyword};`;
    const { flags } = additionsTo(target);
    const flag = flags.get(keyword) ?? freshName();
    flags.set(keyword, flag);
    for (const node of crossed) {
      const resumes = keyword === "continue" && node === crossed.at(-1);
      additionsTo(node).after.add(
        resumes ? `if(${flag}){${flag}=0;continue}` : `if(${flag})break;`,
      );
    }
    return `{${flag}=1;break}`;
  }

  for (const [jump, target] of targets) text.update(jump.start, jump.end, rewrite(jump, target));
  for (const { start, body } of labels) text.remove(start, body.start);
  for (const node of tree.nodes.toReversed()) {
    if (blocks.has(node) && !targets.has(node as Jump)) wrap(text, node, "{do{", "}while(0)}");
    const { flags, after } = additions.get(node) ?? {};
    if (!flags || !after) continue;
    const declarations = [...flags.values()].map((flag) => `var ${flag}=0;`);
    wrap(text, node, `{${declarations.join("")}`, `;${[...after].join("")}}`);
  }
}
