import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as ad from "../src/index";
import { expression, point } from "./programs";
import { NAMES, expectNear, formula, gradientOf, hessianOf, partialOf, taped } from "./support";

describe("derivatives of high order", () => {
  it("reach order 20 of eˣ sin x on a tape of 1,500 entries", () => {
    const got = partialOf(taped("Math.exp(x) * Math.sin(x)", [0.5], 1500), [20]);
    expectNear(got, 2 ** 10 * Math.exp(0.5) * Math.sin(0.5 + 5 * Math.PI), 1e-12);
  });

  it("reach order 170", () => {
    expectNear(partialOf(taped("Math.exp(x)", [0]), [170]), 1);
  });

  it("mix any orders of any variables", () => {
    const got = partialOf(taped("Math.exp(2 * x) * Math.log(y) / z", [0, 2, 1]), [3, 2, 4]);
    expectNear(got, 8 * -0.25 * 24);
  });

  it.each([[-1], [0.5], [NaN], [171], [1, 1]])("refuse the orders %j", (...orders) => {
    expect(partialOf(taped("x", [1]), orders)).toBe("bad-size");
  });
});

describe("nested derivatives", () => {
  it("keep their variables apart when both are taken at the same number", () => {
    const sum = (y, tracker, x) => ad.add(x, y, tracker);
    const outer = (x, tracker) => ad.multiply(x, ad.derivative(sum, x, tracker, x), tracker);
    const tape = ad.createTape();
    expect(ad.readValue(ad.derivative(outer, ad.constant(1, tape), tape), tape)).toBe(1);
  });

  it("let the inner one depend on the outer variable", () => {
    // d/dx (x · d/dy (x y²) at y = x) = d/dx 2x³
    const inner = (y, tracker, x) => formula("x * y * y")([x, y], tracker);
    const tape = ad.createTape();
    const x = ad.variable(2, tape);
    const y = ad.multiply(x, ad.derivative(inner, x, tape, x), tape);
    expect(gradientOf({ tape, x: [x], y })).toEqual([24]);
    expect(partialOf({ tape, x: [x], y }, [3])).toBe(12);
  });

  it("are 0 by a variable that comes later", () => {
    const { tape, x } = taped("x", [1, 2]);
    expect(ad.readValue(ad.differentiate(x[0], x[1], tape), tape)).toBe(0);
  });
});

describe("on random programs", () => {
  const RUNS = { seed: 7, numRuns: 150 };

  it("both modes agree with each other and with differences of the plain function", () => {
    const property = fc.property(expression, point, (text, at) => {
      const reverse = gradientOf(taped(text, at));
      const forward = [0, 0, 0];
      const value = ad.createForwardGradient(formula(text), 3, ad.createForward(999))(forward, at);
      const plain = new Function(...NAMES, `return ${text}`);
      expectNear(value, plain(...at), 1e-13, 1);
      expectNear(forward, reverse, 1e-13, 1);
      if (Math.abs(at[0] - 0.123) < 1e-4) return;
      const moved = (i: number, step: number) => plain(...at.with(i, at[i] + step));
      const differences = at.map((_, i) => (moved(i, 1e-6) - moved(i, -1e-6)) / 2e-6);
      expectNear(reverse, differences, 1e-7, 1);
    });
    fc.assert(property, RUNS);
  });

  it("Taylor series, Hessians and repeated differentiation agree", () => {
    const property = fc.property(expression, point, (text, at) => {
      const recording = taped(text, at, 60_000);
      const orders = (...by: number[]) => at.map((_, i) => by.filter((j) => j === i).length);
      const second = at.flatMap((_, i) => at.map((_, j) => partialOf(recording, orders(i, j))));
      expectNear(hessianOf(recording), second, 1e-12, 1);
      const third = partialOf(recording, [2, 1, 0]);
      const { tape, x, y } = recording;
      const repeated = [0, 1, 0].reduce((z, i) => ad.differentiate(z, x[i], tape), y);
      expectNear(ad.readValue(repeated, tape), third, 1e-11, 1);
    });
    fc.assert(property, { ...RUNS, numRuns: 60 });
  });

  it("a replay equals a new recording, or says that a branch changed", () => {
    const property = fc.property(expression, point, point, (text, first, second) => {
      const recording = taped(text, first);
      ad.lock(recording.tape);
      const changed = text.includes("?") && first[0] < 0.123 !== second[0] < 0.123;
      expect(ad.replay(second, recording.tape).code).toBe(changed ? "branch-changed" : "ok");
      if (!changed) expect(gradientOf(recording)).toEqual(gradientOf(taped(text, second)));
    });
    fc.assert(property, RUNS);
  });
});
