// Each function but the first breaks one device rule, to show that its check can fail.
import type { Usages } from "../usage";

const kept: unknown[] = [];

export function sound(out, values) {
  if (out.length > 0 && values.length > 0) out[0] = 2 * values[0];
}

export function makesGarbage(out, values) {
  const cycle: any = { values };
  cycle.self = cycle;
  return cycle.self.values.length;
}

export function leaks(out, values) {
  kept.push([values.length, kept.length]);
}

export function allocatesOnFailure(out, values) {
  return values.length > 0 ? 0 : { ok: false, code: "bad-size" };
}

export function growsItsOutput(out, values) {
  for (let index = 0; index < values.length; index++) out[index] = 0;
}

export function recurses(out, values, depth = 30) {
  return depth > 0 ? 1 + recurses(out, values, depth - 1) : 0;
}

export function throwsOnNaN(out, values) {
  if (values[0] !== values[0]) throw new Error("not a number");
}

export function throwsWhenAliased(out, values) {
  if (out === values) throw new Error("aliased");
}

export function changesInput(out, values) {
  if (values.length > 0) values[0] = 7;
}

export function hangsOnInfinity(out, values) {
  let size = values[values.length - 1];
  while (size > 1) size /= 2;
  return size;
}

const usage = {
  writes: [0],
  calls: [
    () => [
      [0, 0],
      [1, 2],
    ],
  ],
};

export const usages: Usages = {
  sound: usage,
  makesGarbage: usage,
  leaks: usage,
  allocatesOnFailure: usage,
  growsItsOutput: usage,
  recurses: usage,
  throwsOnNaN: usage,
  throwsWhenAliased: usage,
  changesInput: usage,
  hangsOnInfinity: usage,
};
