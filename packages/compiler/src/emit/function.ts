import type { Node } from "../graph/node";
import {
  atom,
  blocksOf,
  type Expression,
  Local,
  type Operation,
  partsOf,
  type Statement,
} from "./code";
import { nameLocals } from "./locals";
import { type Line, print } from "./print";
import { type Outline, Schedule } from "./schedule";
import { freshName } from "./text";
import type { Tracking } from "./tracked-nodes";
import { type Naming, Translator } from "./translate";
import { TrackedTranslator } from "./translate-tracked";

/**
 * The matrix that was written to `out`, and which of its sides must grow if the point turns out to
 * have more variables than the function reads.
 */
export interface Padding {
  lines: number;
  length: number;
  hasMoreLines: boolean;
  hasLongerLines: boolean;
}

export interface Signature {
  parameters: Node[];
  /** The names that the body may mention, which no parameter or local may hide. */
  taken: Set<string>;
  padding?: Padding;
  tracking?: Tracking;
}

function padStatement([out, point]: string[], padding: Padding, helper: string): Statement {
  const { lines, length, hasMoreLines, hasLongerLines } = padding;
  const size: Operation = { form: "member", text: "length", args: [atom(point)] };
  const [oldLines, oldLength] = [atom(String(lines)), atom(String(length))];
  const isShort: Expression = {
    form: "binary",
    text: ">",
    args: [size, hasLongerLines ? oldLength : oldLines],
  };
  const args = [
    atom(out),
    oldLines,
    oldLength,
    hasMoreLines ? size : oldLines,
    hasLongerLines ? size : oldLength,
  ];
  return { kind: "call", args: [isShort, { form: "call", text: helper, args }] };
}

const everyStatement = (block: Statement[]): Statement[] =>
  block.flatMap((statement) => [statement, ...blocksOf(statement).flatMap(everyStatement)]);

function describe(body: Statement[]): string {
  const forms = everyStatement(body)
    .filter(({ kind }) => kind !== "call")
    .flatMap(({ args }) => args.flatMap(partsOf))
    .map((part) => (part instanceof Local ? "local" : part.form));
  const count = (noun: string, ...wanted: string[]): string => {
    const total = forms.filter((form) => wanted.includes(form)).length;
    return `${total} ${noun}${total === 1 ? "" : "s"}`;
  };
  return `${count("operation", "unary", "binary")}, ${count("call", "call")}`;
}

/** An ES5 function expression that computes the outline. */
export function emitFunction(
  outline: Outline,
  signature: Signature,
  naming: Naming,
): { lines: Line[]; locals: number } {
  const { parameters, taken, padding, tracking } = signature;
  const names = new Map(parameters.map((node) => [node, freshName(String(node.value), taken)]));
  const schedule = new Schedule(outline);
  const inner: Naming = { ...naming, input: (node) => names.get(node) ?? naming.input(node) };
  const translator = tracking
    ? new TrackedTranslator(schedule, inner, tracking)
    : new Translator(schedule, inner);
  const body = translator.body(
    padding ? [padStatement([...names.values()], padding, naming.helper("pad"))] : [],
  );
  const locals = nameLocals(body, (index) => freshName(`t${index}`, taken));
  const lines = [
    { text: `function (${[...names.values()].join(", ")}) {` },
    { text: `  // ${describe(body)}` },
    ...(locals.length > 0 ? [{ text: `  var ${locals.join(", ")};` }] : []),
    ...print(body),
    { text: "}" },
  ];
  return { lines, locals: locals.length };
}
