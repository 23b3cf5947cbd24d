import { Module } from "../source/module";
import type { AnyFunction, Binding } from "../source/scopes";
import { callValue } from "./calls";
import type { Machine } from "./machine";
import { getMember, setMember } from "./members";
import { Builtin, Closure, Environment, isPrimitive, lower, type Value } from "./values";

/**
 * microcalc/complex keeps its digits and its signed zeros by means of `abs`, `max` and special
 * cases, whose slopes are wrong on the axes. These formulas have no kinks but the true ones, so the
 * slopes are taken from them. On tracked numbers, so are the values.
 */
const GUIDES = `
import { asinh as realAsinh, atan2, cos, hypot, sin, sqrt as realSqrt } from "microcalc/math";
function polar(radius, angle) { return { re: radius * cos(angle), im: radius * sin(angle) }; }
function times(a, b) { return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }; }
function conjugate(z) { return { re: z.re, im: -z.im }; }
function negate(z) { return { re: -z.re, im: -z.im }; }
function plus(x, z) { return { re: x + z.re, im: z.im }; }
function timesI(z) { return { re: -z.im, im: z.re }; }
function overI(z) { return { re: z.im, im: -z.re }; }
export function divide(a, b) {
  const size = hypot(b.re, b.im);
  const product = times(a, { re: b.re / size, im: -b.im / size });
  return { re: product.re / size, im: product.im / size };
}
export function reciprocal(z) { return divide({ re: 1, im: 0 }, z); }
export function sqrt(z) { return polar(realSqrt(hypot(z.re, z.im)), atan2(z.im, z.re) / 2); }
export function log(z) { return { re: Math.log(hypot(z.re, z.im)), im: atan2(z.im, z.re) }; }
export function pow(z, w) {
  const exponent = times(w, log(z));
  return polar(Math.exp(exponent.re), exponent.im);
}
export function asin(z) {
  const below = sqrt(plus(1, negate(z))), above = sqrt(plus(1, z));
  return { re: atan2(z.re, times(below, above).re), im: realAsinh(times(conjugate(below), above).im) };
}
export function acos(z) { return plus(Math.PI / 2, negate(asin(z))); }
export function asinh(z) { return overI(asin(timesI(z))); }
export function acosh(z) {
  const below = sqrt(plus(-1, z)), above = sqrt(plus(1, z));
  return { re: realAsinh(times(conjugate(below), above).re), im: 2 * atan2(below.im, above.re) };
}
export function atanh(z) {
  const above = log(plus(1, z)), below = log(plus(1, negate(z)));
  return { re: (above.re - below.re) / 2, im: (above.im - below.im) / 2 };
}
export function atan(z) { return overI(atanh(timesI(z))); }
`;

const PARTS = ["re", "im"];
let guides: Module | undefined;

export const isComplexPackage = ({ isLibrary, id }: Module): boolean =>
  isLibrary && /[\\/]complex[\\/]((dist|src)[\\/])?[^\\/]+$/.test(id);

/** A known whole power is a product, which is smooth at 0 too. */
function isWholePower(machine: Machine, name: string, exponent: Value): boolean {
  if (name !== "pow") return false;
  return (
    getMember(machine, exponent, "im") === 0 && Number.isInteger(getMember(machine, exponent, "re"))
  );
}

/** A function of microcalc/complex, with its own values and the slopes of its guide. */
export function guided(machine: Machine, name: string, original: Value): Value {
  guides ??= new Module("complex-guides.js", GUIDES, true);
  const binding = guides.exports.get(name) as Binding | undefined;
  if (!binding) return original;
  const guide = new Closure(binding.declaration as AnyFunction, new Environment(guides));
  const builtin = new Builtin(name, (args) => {
    const [out, ...inputs] = args;
    const isPlain = machine.derivativeDepth === 0 || isWholePower(machine, name, inputs[1]);
    if (isPlain) return callValue(machine, original, args);
    const smooth = callValue(machine, guide, inputs);
    if (!machine.tracking) callValue(machine, original, args);
    for (const part of PARTS) {
      const [value, slopes] = [out, smooth].map((z) => getMember(machine, z, part));
      if (machine.tracking) setMember(machine, out, part, slopes);
      else if (!isPrimitive(slopes)) {
        const both = machine.graph.guided(machine.scalar(value), machine.scalar(slopes));
        setMember(machine, out, part, lower(both));
      }
    }
    return out;
  });
  builtin.parameters = ["out", "z", "w"];
  return builtin;
}
