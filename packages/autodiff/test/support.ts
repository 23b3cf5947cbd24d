import { expect } from "vitest";
import * as ad from "../src/index";
import { translate } from "./translate";

export const NAMES = ["x", "y", "z"];

/** A formula in x, y and z as a tracked function. */
export function formula(text: string) {
  const f = new Function(`return ${translate(text, NAMES)}`)();
  return (params, tracker) => f(params, tracker, ad);
}

/** A new tape that holds a formula at a point. */
export function taped(text: string, point: number[], capacity = 4000) {
  const tape = ad.createTape(capacity);
  const x = point.map((value) => ad.variable(value, tape));
  return { tape, x, y: formula(text)(x, tape) };
}

export function gradientOf({ tape, x, y }) {
  const out = x.map(() => NaN);
  const status = ad.gradient(out, y, x, tape);
  return status.ok ? out : status.code;
}

export function hessianOf({ tape, x, y }) {
  const out = new Array(x.length ** 2).fill(NaN);
  const status = ad.hessian(out, y, x, tape);
  return status.ok ? out : status.code;
}

export function partialOf({ tape, x, y }, orders: number[]) {
  const out = ad.partialDerivative({} as any, y, x, orders, tape);
  return out.ok ? out.value : out.code;
}

/** Compares numbers or lists, relative to the largest that is expected, or to `least`. */
export function expectNear(got, expected, tolerance = 1e-13, least = 0) {
  const [gotList, expectedList] = [[got].flat(), [expected].flat()];
  const bound = tolerance * Math.max(least, ...expectedList.map(Math.abs));
  expect(gotList).toHaveLength(expectedList.length);
  const isNear = gotList.every((value, i) => Math.abs(value - expectedList[i]) <= bound);
  expect(isNear, `got ${gotList}, expected ${expectedList}`).toBe(true);
}
