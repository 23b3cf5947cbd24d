import fc from "fast-check";
import { describe, expect, it } from "vitest";
import matrices from "../../../test/cases/matrices.json";
import { wilkinson } from "../../matrix/test/support";
import * as ad from "../src/index";
import { expectNear, gradientOf, taped } from "./support";
import { translate } from "./translate";

const { UNTRACKED, asTracked } = ad;

describe("products", () => {
  it("a dot product has each vector as its gradient by the other", () => {
    const { tape, x } = taped("x", [1, 2, 3, 4]);
    const y = ad.dot(x.slice(0, 2), x.slice(2), tape);
    expect(ad.readValue(y, tape)).toBe(11);
    expect(gradientOf({ tape, x, y })).toEqual([3, 4, 1, 2]);
    expect(ad.dot([], [], UNTRACKED)).toBe(0);
    expect(ad.dot(x, [], tape)).toBeNaN();
    expect(tape.status.code).toBe("bad-size");
  });

  it("a matrix times a vector has the matrix as its Jacobian", () => {
    const { tape, x } = taped("x", [7, 8]);
    const [a, y] = [ad.createTrackedVector(6), ad.createTrackedVector(3)];
    const slopes = new Array(6).fill(0);
    ad.constants(a, [1, 2, 3, 4, 5, 6], tape);
    expect(ad.multiplyMatrices(y, a, x, 2, tape).code).toBe("ok");
    expect(ad.jacobian(slopes, y, x, tape).code).toBe("ok");
    expect(slopes).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it("matrices multiply untracked, but not onto an input", () => {
    const memory = Float64Array.of(1, 2, 3, 4, 5, 6, 0, 0, 0, 0);
    const [a, free, shifted] = [[0, 6], [6], [4, 8]].map((at) => asTracked(memory.subarray(...at)));
    expect(ad.multiplyMatrices(free, a, a, 3, UNTRACKED).code).toBe("ok");
    expect(Array.from(free)).toEqual([22, 28, 49, 64]);
    expect(ad.multiplyMatrices(shifted, a, a, 3, UNTRACKED).code).toBe("aliased");
    expect(ad.multiplyMatrices(free, a, a, 4, UNTRACKED).code).toBe("bad-size");
  });
});

describe("solve", () => {
  const solver = ad.createSolver(40);

  function solvePlainly(a: number[], b: number[]) {
    const x = [...b];
    const status = ad.solve(asTracked(x), asTracked(a), asTracked(x), UNTRACKED, solver);
    return status.ok ? x : status.code;
  }

  function recordSystem(numbers: number[]) {
    const { tape, x } = taped("x", numbers);
    const out = ad.createTrackedVector(2);
    expect(ad.solve(out, x.slice(0, 4), x.slice(4), tape, solver).code).toBe("ok");
    ad.lock(tape);
    return { tape, x, y: out[0] };
  }

  it.each(matrices.cases.filter((c) => c.kind === "solve"))("meets the case $id", (c: any) => {
    const got = solvePlainly(c.a.flat(), c.b);
    if (c.expected === null) expect(got).toBe("singular");
    else if (got === "singular") expect(c.condScaled).toBeGreaterThan(1e15);
    else expectNear(got, c.expected, 1e-15 * c.cond);
  });

  it.each([
    [12, "ok"],
    [40, "no-convergence"],
  ])("Wilkinson's matrix of %d rows is %s", (n, code) => {
    const [a, x] = [wilkinson(n), Array.from({ length: n }, (_, i) => Math.sin(i + 1))];
    const b = a.map((row) => row.reduce((sum, entry, j) => sum + entry * x[j], 0));
    const out = asTracked(b) as ad.TrackedVector;
    expect(ad.solve(out, asTracked(a.flat()), out, UNTRACKED, ad.createSolver(n)).code).toBe(code);
    if (code === "ok") expectNear(b, x, 1e-12);
  });

  it("finds every product of thinner matrices singular", () => {
    const entries = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 30, maxLength: 30 });
    const property = fc.property(entries, entries, (left, right) => {
      const a = new Array(36).fill(0);
      ad.multiplyMatrices(a, asTracked(left), asTracked(right), 5, UNTRACKED);
      expect(solvePlainly(a, [1, 2, 3, 4, 5, 6])).toBe("singular");
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  const CRAMER = "(p * d - b * q) / (a * d - b * c)";
  const cramer = (numbers: number[]) => {
    const { tape, x } = taped("x", numbers);
    const y = new Function(`return ${translate(CRAMER, [..."abcdpq"])}`)()(x, tape, ad);
    return gradientOf({ tape, x, y });
  };

  it("has the derivatives of Cramer's rule, by a zero entry too, and replays them", () => {
    const recording = recordSystem([0, 2, 3, 1, 5, 7]);
    expectNear(gradientOf(recording), cramer([0, 2, 3, 1, 5, 7]));
    expect(ad.replay([4, 2, 3, -1, 1, 1], recording.tape).code).toBe("ok");
    expectNear(gradientOf(recording), cramer([4, 2, 3, -1, 1, 1]));
  });

  it.each([
    ["a pivot has become tiny", [1e-12, 1, 1, 1, 1, 2]],
    ["the matrix has become singular", [0.3, 0.1, 0.9, 0.3, 1, 2]],
  ])("does not replay when %s", (_why, numbers) => {
    const { tape } = recordSystem([2, 1, 1, 3, 1, 2]);
    expect(ad.replay(numbers, tape).code).toBe("branch-changed");
  });

  it("runs in forward mode", () => {
    const forward = ad.createForward();
    const [a, b] = [ad.createTrackedVector(4), ad.createTrackedVector(2)];
    ad.constants(a, [2, 1, 1, 3], forward);
    ad.duals(b, [1, 2], [1, 0], forward);
    expect(ad.solve(b, a, b, forward, solver).code).toBe("ok");
    expectNear([ad.readSlope(b[0], forward), ad.readSlope(b[1], forward)], [0.6, -0.2]);
  });

  it("refuses NaN and wrong sizes", () => {
    expect(solvePlainly([1, 0, 0, NaN], [1, 1])).toBe("not-finite");
    expect(solvePlainly([1, 0, 0], [1, 1])).toBe("bad-size");
  });
});
