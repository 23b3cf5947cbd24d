import type { Site } from "../errors";
import type { Node } from "../graph/node";

/** A value that is kept in a variable. Values whose lives do not overlap share one. */
export class Local {
  name = "";
  uses = 0;
  /** A loop assigns to it again on each pass. */
  isCarried = false;

  /** @param node - What it holds, if that is a node of the graph. */
  constructor(readonly node?: Node | undefined) {}
}

export interface Operation {
  /** `text` is a name or a literal, an operator, the function called, or a literal's template. */
  form: "atom" | "unary" | "binary" | "conditional" | "call" | "member" | "literal";
  text: string;
  args: Expression[];
  /** It reads something that a store may change. */
  isRead?: boolean;
}

export type Expression = Local | Operation;

export type Statement = { site?: Site; args: Expression[] } & (
  | { kind: "assign"; target: Local }
  /** The arguments are the condition, the place and the value. */
  | { kind: "store" }
  | { kind: "if"; blocks: [Statement[], Statement[]] }
  /** A head that ends in a `test`, and a body. */
  | { kind: "loop"; blocks: [Statement[], Statement[]] }
  | { kind: "test" }
  | { kind: "call" }
  | { kind: "return" }
);

export const operation = (
  form: Operation["form"],
  text: string,
  ...args: Expression[]
): Operation => ({
  form,
  text,
  args,
});

export const atom = (text: string): Operation => ({ form: "atom", text, args: [] });

export const isAtom = (expression: Expression, text: string): boolean =>
  !(expression instanceof Local) && expression.form === "atom" && expression.text === text;

export const blocksOf = (statement: Statement): Statement[][] =>
  "blocks" in statement ? statement.blocks : [];

/** An expression and all that it is made of. */
export function partsOf(expression: Expression): Expression[] {
  const parts = [expression];
  for (const part of parts) if (!(part instanceof Local)) parts.push(...part.args);
  return parts;
}
