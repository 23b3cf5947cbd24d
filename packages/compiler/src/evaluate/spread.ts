import { Module } from "../source/module";
import type { AnyFunction, Binding } from "../source/scopes";
import { Builtin, Closure, Environment, type Value } from "./values";

/** The functions of `Math` that take any number of arguments, as functions of an array. */
const LOOPS = `
export function min(list) { return list.reduce((least, x) => Math.min(least, x), Infinity); }
export function max(list) { return list.reduce((most, x) => Math.max(most, x), -Infinity); }
export function hypot(list) {
  const scale = list.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (!(scale > 0 && scale < Infinity)) return scale;
  return scale * Math.sqrt(list.reduce((sum, x) => sum + (x / scale) ** 2, 0));
}
`;

let loops: Module | undefined;

/** What computes `callee(...list)` from a list of any length, if anything does. */
export function overList(callee: Value): Closure | undefined {
  if (!(callee instanceof Builtin && callee.isVariadic)) return undefined;
  loops ??= new Module("spread-loops.js", LOOPS, true);
  const { declaration } = loops.exports.get(callee.name) as Binding;
  return new Closure(declaration as AnyFunction, new Environment(loops));
}
