import type { Site } from "../errors";
import { type Expression, isAtom, Local, operation, type Operation, type Statement } from "./code";

/** A line of generated code, and the source that it computes. */
export interface Line {
  text: string;
  site?: Site;
}

/** From the loosest to the tightest. */
const LEVELS = [
  "?",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "=== == !== !=",
  "< <= > >=",
  "<< >> >>>",
  "+ -",
  "* / %",
];
const UNARY = LEVELS.length;
const PRIMARY = UNARY + 1;
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, index])),
);

const is = (
  expression: Expression,
  form: Operation["form"],
  text: string,
): expression is Operation =>
  !(expression instanceof Local) && expression.form === form && expression.text === text;

function negation(condition: Expression): Expression {
  if (is(condition, "unary", "!")) return condition.args[0];
  const isEquality = (each: Expression): each is Operation =>
    is(each, "binary", "===") || is(each, "binary", "==");
  // Not so for `<`, which is false either way round when a side is NaN.
  return isEquality(condition)
    ? { ...condition, text: `!${condition.text.slice(1)}` }
    : operation("unary", "!", asTest(condition));
}

/** The expression where only its truth matters. */
function asTest(condition: Expression): Expression {
  return is(condition, "unary", "!!") ? condition.args[0] : condition;
}

/** The expression as a person would write it, with `&&`, `||` and `!==`. */
function idiomatic(expression: Expression): Expression {
  if (expression instanceof Local) return expression;
  const [first, yes, no] = expression.args;
  if (expression.form === "unary" && expression.text === "!") return negation(first);
  if (expression.form !== "conditional") return expression;
  if (isAtom(no, "false")) return operation("binary", "&&", first, yes);
  if (isAtom(yes, "true")) return operation("binary", "||", first, no);
  if (isAtom(yes, "false")) return operation("binary", "&&", operation("unary", "!", first), no);
  if (isAtom(no, "true")) return operation("binary", "||", operation("unary", "!", first), yes);
  return { ...expression, args: [asTest(first), yes, no] };
}

function precedenceOf(expression: Expression): number {
  if (expression instanceof Local) return PRIMARY;
  const { form, text } = expression;
  if (form === "unary" || (form === "atom" && text[0] === "-")) return UNARY;
  if (form === "conditional") return 0;
  return form === "binary" ? (PRECEDENCE.get(text) as number) : PRIMARY;
}

export function needsBrackets(parent: Operation, index: number): boolean {
  const inner = precedenceOf(idiomatic(parent.args[index]));
  if (parent.form === "binary") {
    const isAssociative = parent.text === "&&" || parent.text === "||";
    return inner < precedenceOf(parent) + (isAssociative ? 0 : index);
  }
  if (parent.form === "conditional") return index < 2 && inner === 0;
  return index === 0 && (parent.form === "unary" || parent.form === "member") && inner < PRIMARY;
}

function format(given: Expression): string {
  const expression = idiomatic(given);
  if (expression instanceof Local) return expression.name;
  const { form, text } = expression;
  const args = expression.args.map((arg, index) =>
    needsBrackets(expression, index) ? `(${format(arg)})` : format(arg),
  );
  switch (form) {
    case "atom":
      return text;
    case "unary":
      return text === "typeof" ? `typeof ${args[0]}` : text + args[0];
    case "binary":
      return `${args[0]} ${text} ${args[1]}`;
    case "conditional":
      return `${args[0]} ? ${args[1]} : ${args[2]}`;
    case "call":
      return `${text}(${args.join(", ")})`;
    case "member":
      return text ? `${args[0]}.${text}` : `${args[0]}[${args[1]}]`;
    default:
      return text.replaceAll("\0", () => args.shift() as string);
  }
}

const formatTest = (condition: Expression): string => format(asTest(condition));

class Printer {
  readonly lines: Line[] = [];

  private add(depth: number, text: string, site?: Site): void {
    this.lines.push({ text: "  ".repeat(depth) + text, site });
  }

  private branch(statement: Statement & { kind: "if" }, depth: number, opening: string): void {
    const isOneSided = statement.blocks[0].length === 0;
    const [yes, no] = isOneSided ? statement.blocks.toReversed() : statement.blocks;
    const test = isOneSided ? operation("unary", "!", statement.args[0]) : statement.args[0];
    this.add(depth, `${opening} (${formatTest(test)}) {`, statement.site);
    this.block(yes, depth + 1);
    if (no.length === 1 && no[0].kind === "if") return this.branch(no[0], depth, "} else if");
    if (no.length > 0) this.add(depth, "} else {");
    this.block(no, depth + 1);
    this.add(depth, "}");
  }

  private loop({ blocks: [head, body], site }: Statement & { kind: "loop" }, depth: number): void {
    this.add(
      depth,
      head.length === 1 ? `while (${formatTest(head[0].args[0])}) {` : "for (;;) {",
      site,
    );
    this.block(head.length === 1 ? body : [...head, ...body], depth + 1);
    this.add(depth, "}");
  }

  private simple(statement: Statement): string | undefined {
    const [first, second, third] = statement.args;
    if (statement.kind === "store") return `${format(second)} = ${format(third)};`;
    if (statement.kind === "test") return `if (${format(operation("unary", "!", first))}) break;`;
    if (statement.kind === "return")
      return isAtom(first, "undefined") ? undefined : `return ${format(first)};`;
    if (statement.kind !== "assign") return `if (${formatTest(first)}) ${format(second)};`;
    const value = format(first);
    return value === statement.target.name ? undefined : `${statement.target.name} = ${value};`;
  }

  block(statements: Statement[], depth: number): void {
    // Stores in a row that have the same condition share an `if`.
    let open: Expression | undefined;
    for (const statement of statements) {
      const when =
        statement.kind === "store" && !isAtom(statement.args[0], "true")
          ? statement.args[0]
          : undefined;
      if (open && open !== when) this.add(depth, "}");
      if (when && open !== when) this.add(depth, `if (${formatTest(when)}) {`);
      open = when;
      if (statement.kind === "if") this.branch(statement, depth, "if");
      else if (statement.kind === "loop") this.loop(statement, depth);
      else {
        const text = this.simple(statement);
        if (text) this.add(depth + (open ? 1 : 0), text, statement.site);
      }
    }
    if (open) this.add(depth, "}");
  }
}

export function print(body: Statement[]): Line[] {
  const printer = new Printer();
  printer.block(body, 1);
  return printer.lines;
}
