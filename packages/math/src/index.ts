export { powi } from "./powi";
export function sqrt(x: number): number {
  const root = Math.sqrt(x);
  return root > 0 && root < Infinity ? root + (x / root - root) / 2 : root;
}
export function cbrt(x: number): number {
  const root = Math.exp(Math.log(Math.abs(x)) / 3);
  return x < 0 ? -root : root;
}
export function hypot(x: number, y: number): number {
  const scale = Math.max(Math.abs(x), Math.abs(y));
  return scale > 0 && scale < Infinity
    ? scale * sqrt((x / scale) * (x / scale) + (y / scale) * (y / scale))
    : scale;
}
export function pow(x: number, y: number): number {
  return Math.pow(x, y);
}
export function exp(x: number): number {
  return Math.exp(x);
}
export function log(x: number): number {
  return Math.log(x);
}
export function expm1(x: number): number {
  const u = Math.exp(x);
  return u === 1 ? x : Math.abs(x) > 1 ? u - 1 : ((u - 1) * x) / Math.log(u);
}
export function log1p(x: number): number {
  const u = 1 + x;
  return u === 1 || u === Infinity ? x : Math.log(u) * (x / (u - 1));
}
export function log2(x: number): number {
  return Math.log(x) / Math.LN2;
}
export function log10(x: number): number {
  return Math.log(x) / Math.LN10;
}
export function sin(x: number): number {
  return Math.sin(x);
}
export function cos(x: number): number {
  return Math.cos(x);
}
export function tan(x: number): number {
  return Math.tan(x);
}
export function asin(x: number): number {
  return Math.asin(x);
}
export function acos(x: number): number {
  return Math.acos(x);
}
export function atan(x: number): number {
  return Math.atan(x);
}
export function atan2(y: number, x: number): number {
  return Math.atan2(y, x);
}
export function sinh(x: number): number {
  return (expm1(x) - expm1(-x)) / 2;
}
export function cosh(x: number): number {
  return (Math.exp(x) + Math.exp(-x)) / 2;
}
export function tanh(x: number): number {
  return x > 20 ? 1 : expm1(2 * x) / (expm1(2 * x) + 2);
}
export function asinh(x: number): number {
  const a = Math.abs(x);
  return (x < 0 ? -1 : 1) * log1p(a + a * (a / (1 + hypot(1, a))));
}
export function acosh(x: number): number {
  return log1p(x - 1 + sqrt(x - 1) * sqrt(x + 1));
}
export function atanh(x: number): number {
  return (log1p(x) - log1p(-x)) / 2;
}
export function trunc(x: number): number {
  return x < 0 ? Math.ceil(x) : Math.floor(x);
}
