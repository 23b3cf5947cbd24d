import { fillsFirstParameter } from "../source/scopes";
import { parametersOf } from "./arguments";
import { callValue } from "./calls";
import type { Machine } from "./machine";
import { getMember, UNKNOWN_SIZE } from "./members";
import { Builtin, Closure, Unusable, type Value } from "./values";

const UNKNOWN_OUTPUTS =
  "The length of `out` is not known at build time. Fill an array of your own, such as `[0, 0]`, and return it.";
const UNWRITTEN = new Unusable(
  "An element of `out` may be left as it was. Write each one, on every branch, before reading it.",
);

/** Whether a function has the form `(out, v, ...data)`. */
export const isFilling = (f: Value): boolean =>
  f instanceof Builtin ? f.writesOut : f instanceof Closure && fillsFirstParameter(f.node);

function filledBy(machine: Machine, f: Value, args: Value[]): Value {
  const out = machine.aggregate("Array");
  const why = f instanceof Builtin ? UNKNOWN_SIZE : UNKNOWN_OUTPUTS;
  out.source = (key) =>
    typeof key === "string" && key !== "length" ? UNWRITTEN : machine.fail(why);
  callValue(machine, f, [out, ...args]);
  const length = [...out.cells.keys()].reduce((most, key) => Math.max(most, Number(key) + 1), 0);
  if (!(length > 0))
    machine.fail("The function must return an array, or fill its first parameter.");
  machine.step(length);
  return machine.array(Array.from({ length }, (_, index) => getMember(machine, out, index)));
}

/** `f`, or if it fills an array, a function `(v, ...data)` that returns that array. */
export function returning(machine: Machine, f: Value): Value {
  if (!isFilling(f)) return f;
  const builtin = new Builtin("returning", (args) => filledBy(machine, f, args));
  builtin.parameters = parametersOf(machine, f).slice(1);
  builtin.wrapped = f;
  return builtin;
}
