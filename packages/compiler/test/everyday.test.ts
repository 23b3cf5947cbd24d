import { describe, expect, test } from "vitest";
import { ad, build, expectNear, filled, trackedGradients } from "./support";

const BEFORE = `
import { evaluate } from "microcalc/poly";
import * as complex from "microcalc/complex";
import { mat2Determinant } from "microcalc/matrix";
import { powi } from "microcalc/math";
enum Kind { Linear, Square }
const TABLE = [0, 1, 4, 9, 16, 25];
const dot = (a: number[], b: number[]): number => {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
};
const shape = (x: number, kind: Kind = Kind.Square) => (kind === Kind.Linear ? x : x * x);`;

/** Bodies of `(v, xs) => number`, for any length of `v` from 3 on. */
const PROGRAMS: Record<string, string> = {
  "a sum of squares": "let s = 0; for (const x of v) s += shape(x); return s;",
  "a norm": "return Math.sqrt(dot(v, v));",
  "a product": "return v.reduce((a, b) => a * b);",
  "a mapped sum": "return v.map((x, i) => (x - i) ** 2).reduce((a, b) => a + b, 0);",
  "a mapped sum over data": `const residuals = xs.map((x) => v[0] * x + v[1] - Math.sin(x));
    return residuals.map((r) => r * r).reduce((a, b) => a + b) / residuals.length + residuals[0];`,
  "Rosenbrock's function": `let s = 0;
    for (let i = 0; i + 1 < v.length; i++) s += 100 * (v[i + 1] - v[i] ** 2) ** 2 + (1 - v[i]) ** 2;
    return s;`,
  "log-sum-exp": `let top = -Infinity, s = 0;
    for (const x of v) if (x > top) top = x;
    v.forEach((x) => { s += Math.exp(x - top); });
    return top + Math.log(s);`,
  "a variance": `const n = v.length, mean = v.reduce((a, b) => a + b, 0) / n;
    return v.reduce((a, b) => a + (b - mean) ** 2, 0) / (n - 1);`,
  "all pairs": `let e = 0;
    for (let i = 0; i < v.length; i++) for (let j = 0; j < i; j++) e += 1 / Math.hypot(v[i] - v[j], 1);
    return e;`,
  "the last variable": "return v[v.length - 1] * Math.sin(v[0]);",
  "a polynomial fit": "let s = 0; for (const x of xs) s += (evaluate(v, x) - x) ** 2; return s;",
  "Huber's loss": `let s = 0;
    for (let i = 0; i < xs.length; i++) {
      const r = Math.abs(v[0] * xs[i] + v[1] * v[2]);
      if (r <= 1) { s += r * r / 2; continue; }
      s += r - 0.5;
    }
    return s;`,
  "Kepler's equation": `const [m, e] = [v[0], 0.3 * Math.tanh(v[1])];
    let angle = m, step;
    do { step = (angle - e * Math.sin(angle) - m) / (1 - e * Math.cos(angle)); angle -= step; }
    while (Math.abs(step) > 1e-14);
    return angle;`,
  "a series": `let term = 1, sum = 0;
    for (let k = 1; Math.abs(term) > 1e-17; k++) { sum += term; term *= v[0] * v[1] / k; }
    return sum;`,
  "an interpolated table": `const at = Math.abs(v[0] * v[1]) + 0.01, i = Math.floor(at);
    return TABLE[i] + (TABLE[i + 1] - TABLE[i]) * (at - i) + TABLE[(3 * at) & 3] * 0.5;`,
  "a pendulum": `let state = { angle: v[0], rate: v[1] };
    for (let i = 0; i < 20; i++) {
      const { angle, rate } = state;
      state = { angle: angle + 0.05 * rate, rate: rate - 0.05 * v[2] * Math.sin(angle) };
    }
    return state.angle;`,
  "a filter over data": `const state = [v[0], 0];
    for (const x of xs) [state[0], state[1]] = [state[0] + v[1] * (x - state[0]), state[1] + state[0] ** 2];
    return state[1];`,
  "a run-time loop over a new state": `let state = [v[0], v[1]];
    for (const x of xs) state = [state[0] + x * state[1], state[1] - x * v[2] * Math.sin(state[0])];
    return state[0] * state[1];`,
  "a spread": "return Math.hypot(...v) * Math.max(...v) + Math.min(...xs.map((x) => x * v[1]));",
  "a map of rows": `let gain = v[0];
    const rows = xs.map((x, i) => ({ y: gain * dot(v, v) * x, i }));
    gain = 100;
    let s = gain;
    for (const { y, i } of rows) s += Math.sin(y + i);
    return s;`,
  "a pair that is reduced": `const [sum, squares] = xs.reduce(([a, b], x) => [a + x * v[0], b + (x - v[1]) ** 2], [0, 0]);
    return sum * squares;`,
  "an array returned from a loop": `function settle(x: number, y: number) {
      for (let i = 0; i < 200; i++) {
        const next = [Math.cos(y) * v[0] / 2, Math.sin(x) * v[1] / 2];
        if (Math.hypot(next[0] - x, next[1] - y) < 1e-15) return next;
        [x, y] = next;
      }
      return [NaN, NaN];
    }
    const [x, y] = settle(1, 1);
    return x * y;`,
  "the best so far": `let best = { at: 0, cost: [Infinity] };
    for (const x of xs) {
      const cost = (x - v[0]) ** 2 * Math.exp(v[1]);
      if (cost < best.cost[0]) best = { at: x, cost: [cost] };
    }
    return best.at * best.cost[0];`,
  "a singular determinant": "return mat2Determinant([v[0], v[1], 0.7, 1.3]);",
  "an entropy": `const weights = v.map(Math.exp), total = weights.reduce((a, b) => a + b);
    return Array.from(weights, (w) => w / total).reduce((s, p) => s - p * Math.log(p), 0);`,
  "entries and a tail": `let s = v.at(-1)!;
    for (const [i, x] of v.slice(1).entries()) s += (x - i) * v[i];
    return s;`,
  "two states, and a write to the last": `let last = [v[0], v[1]], next = [v[2], 1];
    for (const x of xs) [last, next] = [next, [last[0] * x + next[1], last[1] * next[0]]];
    const before = last[0];
    next[1] *= v[0];
    return before * next[1];`,
  "a search": `for (let i = 0; i < v.length; i++) if (v[i] < 0) return v[i] ** 3 * v[0];
    return v[2] % 0.37;`,
  "a variable that is set late": `let last;
    for (const x of xs) if (x > 0) last = x * v[0] * v[1];
    return (last ?? v[2]) + (isNaN(Math.log(v[0])) ? 1 : Number.isFinite(v[1]) ? v[1] : 0);`,
  "a variable that may be absent":
    "const [a, , , d = 2] = v; return a * d + (v.length > 4 ? v[4] ** 2 : 0);",
  "a changed point": "v = [v[0], v[1]]; v[0] *= v[1]; return +v[0] * -v[1] + powi(v[0], 3);",
  "a complex root": `const z = { re: v[0], im: v[1] * v[2] };
    complex.acos(z, complex.sqrt(z, z));
    return z.re * z.im;`,
  "a derivative inside": "return derivativeOf((x: number) => Math.sin(x * v[1]))(v[0]) * v[2];",
};

const POINTS = [
  [0.7, 1.3, 0.4],
  [-0.6, 0.9, -1.1, 0.2, 1.4],
];
const XS = [0.5, -1.25, 2, 0.1];

/** By central differences, which are good to about 1e-9 here. */
function differences(f: (v: number[]) => number[], v: number[]): number[] {
  const h = 1e-6;
  const moved = (i: number, by: number) => f(v.map((x, k) => (k === i ? x + by : x)));
  return v.flatMap((_, i) => moved(i, h).map((y, k) => (y - moved(i, -h)[k]) / (2 * h)));
}

test.each(Object.entries(PROGRAMS))("%s agrees with finite differences", async (_, body) => {
  const { exports } = await build(`${BEFORE}
    export function f(v: number[], xs: number[]): number { ${body} }
    export const all = [gradientOf(f), hessianOf(f), jacobianVectorOf(gradientOf(f)), differentiable(f)];`);
  const [gradient, hessian, hessianTimes, tracked] = exports.all;
  for (const v of POINTS) {
    const n = v.length;
    const value = exports.f(v, XS);
    const slopes = filled(gradient, n, v, XS);
    expectNear(
      slopes,
      differences((at) => [exports.f(at, XS)], v),
      1e-7,
    );

    const inPlace = Float64Array.from(v);
    expectNear([gradient(inPlace, inPlace, XS), ...inPlace], [value, ...slopes]);
    const second = filled(hessian, n * n, v, XS);
    expectNear(
      second,
      differences((at) => filled(gradient, n, at, XS), v),
      1e-7,
    );
    const direction = v.map((_, i) => Number(i === 0));
    expectNear(hessianTimes(direction, v, direction, XS), second.slice(0, n));

    expectNear(tracked(v, ad.UNTRACKED, XS), value);
    for (const got of trackedGradients(tracked, v, XS)) expectNear(got, [value, ...slopes]);
  }
});

describe("a point whose size is known only at run time", () => {
  const PAIR = "(v) => [v.reduce((a, b) => a + b * b, 0), v[0] * v[v.length - 1]]";

  test("has Jacobians, products and mixed derivatives", async () => {
    const { exports } = await build(`const f = ${PAIR};
      export const all = [jacobianOf(f), jacobianOf(f, { order: "column" }), jacobianVectorOf(f),
        vectorJacobianOf(f), derivativeOf((v) => f(v)[0] * v[1], [1, 2])];`);
    const [byRow, byColumn, times, weighted, mixed] = exports.all;
    const v = [1, 2, 3];
    expect(filled(byRow, 6, v)).toEqual([2, 4, 6, 3, 0, 1]);
    expect(filled(byColumn, 6, v)).toEqual([2, 3, 4, 0, 6, 1]);
    expect(filled(times, 2, v, [1, 10, 100])).toEqual([642, 103]);
    const weights = [1, 10, 0];
    expect(weighted(weights, v, weights)).toEqual([32, 4, 16]);
    expect(mixed(v)).toBe(6);
  });

  test("may be empty, has its effects once, and keeps an infinite slope to itself", async () => {
    const { exports } = await build(`let calls = 0;
      export const count = () => calls;
      export const g = gradientOf((v) => { calls++; return v.reduce((a, b) => a + Math.log(b), 1); });`);
    expect(exports.g([], [])).toBe(1);
    expect(filled(exports.g, 3, [0, 2, 4])).toEqual([Infinity, 0.5, 0.25]);
    expect(exports.count()).toBe(2);
  });

  test("may share memory with the output, and so may the data", async () => {
    const { exports } = await build(
      `export const g = gradientOf((v, ws) => v.reduce((a, b, i) => a * (b + ws[i]), 1));`,
    );
    const memory = Float64Array.of(1, 2, 3, 4);
    expect(exports.g(memory.subarray(1), memory.subarray(0, 3), [0, 0, 0])).toBe(6);
    expect([...memory]).toEqual([1, 6, 3, 2]);
    const ws = [1, 1];
    expect([exports.g(ws, [1, 2], ws), ws]).toEqual([6, [3, 2]]);
  });
});

test("a length is smooth where only some of its sides are zero", async () => {
  const { exports } = await build(`export const all = [
    hessianOf(([x, y, z]) => Math.hypot(x, y, z)), hessianOf((v) => Math.hypot(...v))];`);
  for (const hessian of exports.all) {
    expectNear(filled(hessian, 9, [0, 0, 2]), [0.5, 0, 0, 0, 0.5, 0, 0, 0, 0]);
  }
});

test("a function that fills an array has a Jacobian", async () => {
  const { exports } = await build(`
    function model(out, [x, y], dt) { out[0] = x * y * dt; out[1] = out[0] + x; }
    const cubic = ([x, y]) => x * x * y;
    export const all = [jacobianOf(model), jacobianOf(specialize(model)), jacobianOf(gradientOf(cubic)),
      jacobianOf(hessianOf(cubic, { size: 2 })), vectorJacobianOf(gradientOf(cubic))];`);
  const [plain, specialized, second, third, weighted] = exports.all;
  expect(filled(plain, 4, [2, 3], 10)).toEqual([30, 20, 31, 20]);
  expect(filled(specialized, 4, [2, 3], 10)).toEqual([30, 20, 31, 20]);
  expect(second(Array(9), [2, 3, 5])).toEqual([6, 4, 0, 4, 0, 0, 0, 0, 0]);
  expect(filled(third, 8, [2, 3])).toEqual([0, 2, 2, 0, 2, 0, 0, 0]);
  expect(filled(weighted, 3, [2, 3, 5], [1, 10, 100])).toEqual([46, 4, 0]);
});

test("an array that a compiled function writes as data is not folded", async () => {
  const { exports } = await build(`
    const [first, second] = [[1], [1]];
    const logged = (v, log, other) => { log[0] = 5; return v[0]; };
    const tracked = differentiable(logged);
    const slopes = jacobianOf((out, v, log, other) => { out[0] = logged(v, log); });
    export const run = (tracker) => { tracked([1], tracker, first); slopes([0], [1], second); };
    export const read = specialize(() => first[0] + second[0]);`);
  exports.run(ad.UNTRACKED);
  expect(exports.read()).toBe(10);
});

test.each([
  ["in a loop of no passes", "let s = x; for (let i = 0; i < n; i++) s += ws[0] * x; return s;"],
  ["under two tests", "const a = n > 0 ? ws[0] * x : x; return n > 1 ? a * ws[0] : a;"],
  ["by its length", "let s = x; for (let i = 0; i < n; i++) for (const w of ws) s *= w; return s;"],
])("data that is read only %s may be left out", async (_, body) => {
  const { exports } = await build(`export const f = derivativeOf((x, n, ws) => { ${body} });`);
  expect(exports.f(3, 0)).toBe(1);
  expect(exports.f(3, 1, [2])).toBeGreaterThan(1);
});
