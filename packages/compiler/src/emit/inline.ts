import { blocksOf, type Expression, Local, partsOf, type Statement } from "./code";
import { needsBrackets } from "./print";

/** Espruino's parser recurses at each level of nesting, on a stack of a few kilobytes. */
const DEEPEST_NESTING = 9;
/** Longer statements save little, and are hard to read. */
const MOST_PARTS = 48;
/** All the locals that a statement reads must be kept until it runs. */
const MOST_LOCALS = 14;
const MEMORY = Symbol("memory");

/** A chain such as `a + b + c` does not nest: it is evaluated in a loop. */
function nesting(expression: Expression): number {
  if (expression instanceof Local) return 0;
  const depths = expression.args.map((arg, index) => {
    const isChained = expression.form === "binary" && index === 0 && !needsBrackets(expression, 0);
    return nesting(arg) + (isChained ? 0 : 1);
  });
  return Math.max(0, ...depths);
}

/** What a statement changes that an earlier expression may have read. */
function changesOf(statement: Statement): (Local | typeof MEMORY)[] {
  if (statement.kind === "store" || statement.kind === "call") return [MEMORY];
  if (statement.kind === "assign") return statement.target.isCarried ? [statement.target] : [];
  return blocksOf(statement).flat().flatMap(changesOf);
}

/** An `if` whose sides each assign one value becomes `?:`. */
function asConditional(statement: Statement): Statement {
  if (statement.kind !== "if" || statement.blocks.some((block) => block.length !== 1))
    return statement;
  const [[yes], [no]] = statement.blocks;
  if (yes.kind !== "assign" || no.kind !== "assign" || yes.target !== no.target) return statement;
  const value: Expression = {
    form: "conditional",
    text: "",
    args: [statement.args[0], yes.args[0], no.args[0]],
  };
  return fits([value]) ? { ...yes, args: [value], site: statement.site } : statement;
}

function fits(expressions: Expression[]): boolean {
  return expressions.every((each) => {
    const parts = partsOf(each);
    const locals = new Set(parts.filter((part) => part instanceof Local));
    return (
      parts.length <= MOST_PARTS && locals.size <= MOST_LOCALS && nesting(each) <= DEEPEST_NESTING
    );
  });
}

/** Moves each value that is used once into the statement that uses it. */
export function inline(block: Statement[]): Statement[] {
  const statements: (Statement | undefined)[] = [];
  const movable = new Map<Local, number>();
  const changedAt = new Map<Expression | typeof MEMORY, number>();
  const isStale = (value: Expression, since: number): boolean =>
    partsOf(value).some(
      (part) =>
        (changedAt.get(part instanceof Local || !part.isRead ? part : MEMORY) ?? -1) > since,
    );

  function absorb(statement: Statement, args: Expression[]): void {
    args.forEach((arg, index) => {
      if (!(arg instanceof Local)) return absorb(statement, arg.args);
      const from = movable.get(arg);
      if (from === undefined) return;
      const source = statements[from] as Statement;
      args[index] = source.args[0];
      if (isStale(args[index], from) || !fits(statement.args)) args[index] = arg;
      else statements[from] = undefined;
    });
  }

  for (const original of block) {
    if ("blocks" in original)
      original.blocks = [inline(original.blocks[0]), inline(original.blocks[1])];
    const statement = asConditional(original);
    absorb(statement, statement.args);
    const position = statements.push(statement) - 1;
    for (const changed of changesOf(statement)) changedAt.set(changed, position);
    if (statement.kind === "assign" && statement.target.uses === 1 && !statement.target.isCarried) {
      movable.set(statement.target, position);
    }
  }
  return statements.filter((statement) => statement !== undefined);
}
