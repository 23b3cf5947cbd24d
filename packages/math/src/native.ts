// The entry point for XS and Node, which have every function: all but four are aliases.
import { pow as portablePow, powi as portablePowi } from "./powers";

type Unary = (x: number) => number;
type Binary = (x: number, y: number) => number;

// The ES5 declarations of Math lack most of these.
declare const Math: Record<"pow" | "atan2" | "hypot", Binary> & Record<UnaryName, Unary>;
type UnaryName =
  | "sqrt"
  | "cbrt"
  | "exp"
  | "expm1"
  | "log"
  | "log1p"
  | "log2"
  | "log10"
  | "sin"
  | "cos"
  | "tan"
  | "asin"
  | "acos"
  | "atan"
  | "sinh"
  | "cosh"
  | "tanh"
  | "asinh"
  | "acosh"
  | "atanh"
  | "trunc"
  | "floor"
  | "abs";

export const sqrt: Unary = Math.sqrt;
export const exp: Unary = Math.exp;
export const expm1: Unary = Math.expm1;
export const log: Unary = Math.log;
export const log1p: Unary = Math.log1p;
export const log10: Unary = Math.log10;
export const sin: Unary = Math.sin;
export const cos: Unary = Math.cos;
export const tan: Unary = Math.tan;
export const asin: Unary = Math.asin;
export const acos: Unary = Math.acos;
export const atan: Unary = Math.atan;
export const sinh: Unary = Math.sinh;
export const cosh: Unary = Math.cosh;
export const tanh: Unary = Math.tanh;
export const asinh: Unary = Math.asinh;
export const acosh: Unary = Math.acosh;
export const atanh: Unary = Math.atanh;
export const trunc: Unary = Math.trunc;
export const atan2: Binary = Math.atan2;
export const hypot: Binary = Math.hypot;

// Above an exponent of 2^31, the `pow` of Node and of newlib, the C library on most boards, can be
// hundreds of ulp off for a base just below 1.
export function pow(x: number, y: number): number {
  return y > 2147483647 || y < -2147483648 ? portablePow(x, y) : Math.pow(x, y);
}

export function powi(x: number, n: number): number {
  return n === (n | 0) ? Math.pow(x, n) : portablePowi(x, n);
}

// glibc misses the cube root of 27 by an ulp, and newlib the logarithm of 2^29. That is accurate
// enough until a program rounds the result up or down.
export function cbrt(x: number): number {
  const root = Math.cbrt(x);
  const whole = Math.floor(root + 0.5);
  return whole !== 0 && whole * whole * whole === x ? whole : root;
}

export function log2(x: number): number {
  const logarithm = Math.log2(x);
  const whole = Math.floor(logarithm + 0.5);
  return Math.abs(logarithm - whole) < 1e-9 && Math.pow(2, whole) === x ? whole : logarithm;
}
