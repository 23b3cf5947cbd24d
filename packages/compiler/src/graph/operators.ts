import type { Primitive } from "./node";

// The operands are typed as numbers, but may be any primitive: JavaScript's own rules apply.
type Binary = (a: number, b: number) => Primitive;

export const BINARY: Record<string, Binary | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  /* eslint-disable eqeqeq -- these are the user's operators */
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  /* eslint-enable eqeqeq */
};

export const UNARY: Record<string, ((a: number) => Primitive) | undefined> = {
  "-": (a) => -a,
  "+": (a) => +a,
  "~": (a) => ~a,
  "!": (a) => !a,
  "!!": (a) => !!a,
  typeof: (a) => typeof a,
};

export const COMPARISONS: Set<string> = new Set(["<", "<=", ">", ">=", "===", "=="]);

export type MathFunction = (...args: number[]) => number | boolean;

/** The exports of microcalc/math. */
export const PORTABLE_FUNCTIONS: Set<string> = new Set(
  (
    "sqrt pow powi sin cos tan asin acos atan atan2 hypot cbrt sinh cosh tanh asinh acosh atanh " +
    "log10 log2 log1p expm1 trunc"
  ).split(" "),
);

export const GLOBAL_PREDICATES: Record<string, MathFunction | undefined> = { isFinite, isNaN };

export function mathFunction(name: string): MathFunction {
  if (name === "powi") return (x, n) => (Number.isInteger(n) ? x ** n : NaN);
  return GLOBAL_PREDICATES[name] ?? (Math[name as keyof Math] as MathFunction);
}
