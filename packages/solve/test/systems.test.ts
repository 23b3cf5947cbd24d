import type { Vector, VectorFunction } from "@microcalc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSystemSolver, newtonSystem } from "../src/index";

type Equations = (v: number[]) => number[];

const writing =
  (f: Equations): VectorFunction =>
  (out, v) =>
    f(Array.from(v)).forEach((value, index) => (out[index] = value));

function solve(f: Equations, slopes: Equations | null, guess: number[]) {
  const root = guess.map(() => NaN);
  const solver = createSystemSolver(guess.length);
  const { code } = newtonSystem(root, writing(f), slopes && writing(slopes), guess, solver);
  return { code, root };
}

function expectRoot({ code, root }: ReturnType<typeof solve>, expected: number[], relTol = 1e-11) {
  expect(code).toBe("ok");
  expected.forEach((value, index) =>
    expect(Math.abs(root[index] - value)).toBeLessThanOrEqual(relTol * Math.abs(value) || 1e-14),
  );
}

const { sin, cos, exp, log, sqrt, PI } = Math;
const circle: Equations = ([x, y]) => [x * x + y * y - 25, x * y - 12];
const circleSlopes: Equations = ([x, y]) => [2 * x, 2 * y, y, x];
const arm =
  (x: number, y: number): Equations =>
  ([a, b]) => [cos(a) + cos(a + b) - x, sin(a) + sin(a + b) - y];
const armSlopes: Equations = ([a, b]) => [
  -sin(a) - sin(a + b),
  -sin(a + b),
  cos(a) + cos(a + b),
  cos(a + b),
];

const SOLVABLE: [string, Equations, Equations, number[], number[]][] = [
  ["a circle and a hyperbola", circle, circleSlopes, [5, 1], [4, 3]],
  [
    "Rosenbrock's valley",
    ([x, y]) => [10 * (y - x * x), 1 - x],
    ([x]) => [-20 * x, 10, -1, 0],
    [-1.2, 1],
    [1, 1],
  ],
  [
    "the same from the origin",
    ([x, y]) => [10 * (y - x * x), 1 - x],
    ([x]) => [-20 * x, 10, -1, 0],
    [0, 0],
    [1, 1],
  ],
  [
    "Powell's badly scaled pair",
    ([x, y]) => [1e4 * x * y - 1, exp(-x) + exp(-y) - exp(-1e-5) - exp(-10)],
    ([x, y]) => [1e4 * y, 1e4 * x, -exp(-x), -exp(-y)],
    [0, 1],
    [1e-5, 10],
  ],
  [
    "Powell's root with a singular Jacobian",
    ([a, b, c, d]) => [a + 10 * b, c - d, (b - 2 * c) ** 2, (a - d) ** 2],
    ([a, b, c, d]) =>
      [
        [1, 10, 0, 0],
        [0, 0, 1, -1],
        [0, 2 * (b - 2 * c), -4 * (b - 2 * c), 0],
        [2 * (a - d), 0, 0, -2 * (a - d)],
      ].flat(),
    [3, -1, 0, 1],
    [0, 0, 0, 0],
  ],
  [
    "a root with a 0 in it",
    ([x, y]) => [exp(y) - x, x + sin(y) - 1],
    ([, y]) => [-1, exp(y), 1, cos(y)],
    [3, 1],
    [1, 0],
  ],
  [
    "a root past a NaN region",
    ([x, y]) => [log(x), sqrt(y) - x],
    ([x, y]) => [1 / x, 0, -1, 0.5 / sqrt(y)],
    [50, 900],
    [1, 1],
  ],
  [
    "a start with a singular Jacobian",
    ([x, y]) => [x - 2, x * y - 6],
    ([x, y]) => [1, 0, y, x],
    [0, 0],
    [2, 3],
  ],
  [
    "a root that full steps diverge from",
    ([x, y]) => [Math.atan(x - 1), y - x],
    ([x]) => [1 / (1 + (x - 1) ** 2), 0, -1, 1],
    [20, 0],
    [1, 1],
  ],
  [
    "a huge root from 0",
    ([x, y]) => [x + y - 3e20, x - y - 1e20],
    () => [1, 1, 1, -1],
    [0, 0],
    [2e20, 1e20],
  ],
  [
    "a root from beside a pole",
    ([x]) => [1 / (x - 1) - 1],
    ([x]) => [-((x - 1) ** -2)],
    [1 + 1e-13],
    [2],
  ],
];

describe.each(["a Jacobian", "differences"])("newtonSystem with %s", (mode) => {
  const run = (f: Equations, slopes: Equations, guess: number[]) =>
    solve(f, mode === "differences" ? null : slopes, guess);

  test.each(SOLVABLE)("solves %s", (_, f, slopes, guess, root) => {
    expectRoot(run(f, slopes, guess), root, 1e-10);
  });

  test.each<[string, Equations, Equations, number[]]>([
    ["a target out of reach", arm(3, 1), armSlopes, [0.3, 0.5]],
    ["a target just out of reach", arm(0, 2 + 1e-9), armSlopes, [1, 0.5]],
    ["a minimum above 0", ([x, y]) => [x * x + 1, y], ([x]) => [2 * x, 0, 0, 1], [0.7, 1]],
    ["an asymptote", ([x, y]) => [exp(-x), y - 1], ([x]) => [-exp(-x), 0, 0, 1], [0, 0]],
    ["a tail that underflows", ([x]) => [exp(-x * x)], ([x]) => [-2 * x * exp(-x * x)], [25]],
    ["a tail that saturates", ([x]) => [1 - Math.tanh(x)], ([x]) => [-(Math.cosh(x) ** -2)], [1]],
    ["a wave above 0", ([x]) => [sin(x) + 1.01], ([x]) => [cos(x)], [PI / 2]],
    ["a kink above 0", ([x]) => [Math.abs(x) + 1], ([x]) => [Math.sign(x)], [1e13]],
    ["a jump", ([x]) => [x + (x < 0 ? -1 : 1)], () => [1], [3]],
  ])("takes %s for no root", (_, f, slopes, guess) => {
    expect(["singular", "no-convergence"]).toContain(run(f, slopes, guess).code);
  });

  test("calls contradictory equations singular", () => {
    expect(
      run(
        ([x, y]) => [x + y - 1, x + y - 2],
        () => [1, 1, 1, 1],
        [0, 0],
      ).code,
    ).toBe("singular");
  });

  test("bends a stretched arm to any point in reach", () => {
    const turn = fc.integer({ min: 1, max: 300 }).map((count) => count / 100);
    const property = fc.property(turn, turn, (angle, bend) => {
      const f = arm(2 * cos(bend / 2) * cos(angle), 2 * cos(bend / 2) * sin(angle));
      const { code, root } = run(f, armSlopes, [0, 0]);
      expect(code).toBe("ok");
      expect(Math.hypot(...f(root))).toBeLessThan(1e-11);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test("does not depend on the units of unknowns or equations", () => {
    const unit = fc.integer({ min: -100, max: 100 }).map((power) => 10 ** power);
    const property = fc.property(fc.tuple(unit, unit), fc.tuple(unit, unit), (units, gains) => {
      const plain = (v: number[]) => v.map((value, index) => value / units[index]);
      const f: Equations = (v) => circle(plain(v)).map((value, row) => value * gains[row]);
      const slopes: Equations = (v) =>
        circleSlopes(plain(v)).map((value, at) => (value * gains[at >> 1]) / units[at & 1]);
      expectRoot(run(f, slopes, [5 * units[0], units[1]]), [4 * units[0], 3 * units[1]]);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

test("solves a boundary problem of 40 unknowns", () => {
  const truth = Array.from({ length: 40 }, (_, index) => 1 + sin(index));
  const load: Equations = (v) =>
    v.map((x, i) => 2 * x - (v[i - 1] ?? 0) - (v[i + 1] ?? 0) + x ** 3);
  const target = load(truth);
  const f: Equations = (v) => load(v).map((value, index) => value - target[index]);
  expectRoot(
    solve(
      f,
      null,
      truth.map(() => 0),
    ),
    truth,
    1e-9,
  );
});

describe("newtonSystem's arguments", () => {
  const f = writing(circle);
  const solver = createSystemSolver(2);

  test("out may be the guess, in single precision too", () => {
    const point = new Float32Array([5, 1]);
    expect(newtonSystem(point, f, null, point, solver).ok).toBe(true);
    expect([...point]).toEqual([4, 3]);
  });

  test("a root too large for out is not finite", () => {
    const far = writing(([x, y]) => [x - 1e50, y]);
    expect(newtonSystem(new Float32Array(2), far, null, [1, 1], solver).code).toBe("not-finite");
  });

  test("a value or slope that is never written is not finite, and out stays", () => {
    const out = [7, 7];
    const partial = (values: Vector) => (values[0] = 0);
    expect(newtonSystem(out, partial, null, [5, 1], solver).code).toBe("not-finite");
    expect(newtonSystem(out, f, partial, [5, 1], solver).code).toBe("not-finite");
    expect(out).toEqual([7, 7]);
  });

  test("sizes and options are checked", () => {
    expect(newtonSystem([0], f, null, [5, 1], solver).code).toBe("bad-size");
    expect(newtonSystem([0, 0], f, null, [5, 1, 0], solver).code).toBe("bad-size");
    for (const size of [0, -1, 1.5, NaN, 1e9]) {
      expect(newtonSystem([], f, null, [], createSystemSolver(size)).code).toBe("bad-size");
    }
    const loose = createSystemSolver(2, { relTol: -1 });
    expect(newtonSystem([0, 0], f, null, [5, 1], loose).code).toBe("bad-argument");
  });

  test("a limit on iterations leaves a point to go on from", () => {
    const point = [50, 1];
    const brief = createSystemSolver(2, { maxIterations: 1 });
    const codes = Array.from({ length: 30 }, () => newtonSystem(point, f, null, point, brief).code);
    expect(codes[0]).toBe("no-convergence");
    expectRoot({ code: codes[29], root: point }, [4, 3]);
  });

  test("a nested call is busy, and an exception leaves the solver usable", () => {
    const nested = () => {
      throw new Error(newtonSystem([0, 0], f, null, [5, 1], solver).code);
    };
    expect(() => newtonSystem([0, 0], nested, null, [5, 1], solver)).toThrow("busy");
    expect(newtonSystem([0, 0], f, null, [5, 1], solver).ok).toBe(true);
  });
});
