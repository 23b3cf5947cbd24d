import { describe, expect, test } from "vitest";
import { ad, build, compiled, expectNear, filled, trackedGradients } from "./support";

/** Records `f` at `point`, and returns what replays it: its value and gradient, or the failure. */
function recorded(f: any, point: number[], ...data: unknown[]) {
  const [tape, v] = [ad.createTape(200), ad.createTrackedVector(point.length)];
  ad.variables(v, point, tape);
  const y = f(v, tape, ...data);
  expect(ad.lock(tape).code).toBe("ok");
  return (at: number[]) => {
    const { ok, code } = ad.replay(at, tape);
    return ok ? [ad.readValue(y, tape), ...filled(ad.gradient, at.length, y, v, tape)] : code;
  };
}

describe("a replay", () => {
  test.each<[string, string, number, number, number[], number]>([
    ["a branch", "x < 1 ? x * x : x", 0.5, -3, [9, -6], 2],
    ["an early return", "{ if (x >= 1) return x; return x * x; }", 0.5, -3, [9, -6], 1],
    ["a loop's test", "{ while (x > 1) x /= 2; return x; }", 3, 2.5, [0.625, 0.25], 5],
    [
      "a loop's bound",
      "{ let s = 0; for (let i = 0; i < x; i++) s += x; return s; }",
      2.5,
      3,
      [9, 3],
      3.5,
    ],
    ["an index", "[5, 7, 9][Math.floor(x)] * x", 1.25, 1.5, [10.5, 7], 2],
    ["a bit operation", "(x | 0) * x", 2.25, 2.5, [5, 2], 3],
    [
      "a switch",
      "{ switch (Math.round(x)) { case 1: return 2 * x; default: return 0; } }",
      1,
      1.25,
      [2.5, 2],
      2,
    ],
    ["a test of truth", "x ? 1 / x : 0", 1, -2, [-0.5, -0.25], 0],
    ["a test for NaN", "isNaN(Math.sqrt(x)) ? -x : x", 1, 2, [2, 1], -1],
  ])("sees %s", async (_, body, first, alike, expected, unlike) => {
    const replay = recorded(await compiled(`differentiable(([x]) => ${body})`), [first]);
    expect(replay([alike])).toEqual(expected);
    expect(replay([unlike])).toBe("branch-changed");
  });

  test("crosses kinks, and ignores tests of data and those not reached", async () => {
    const f = await compiled(`differentiable(([x, y], on) =>
      on > 0 ? Math.abs(x) + Math.max(x, y) : y > 0 ? 1 : 2)`);
    expect(recorded(f, [1, 2], 1)([-3, -4])).toEqual([0, 0, 0]);
  });
});

test("what does not depend on the parameters takes no room on the tape", async () => {
  const f = await compiled("differentiable(([x], t) => x * Math.exp(-t * t / 2))");
  const tape = ad.createTape(3);
  const y = f([ad.variable(2, tape)], tape, 1);
  expectNear(ad.readValue(y, tape), 2 * Math.exp(-0.5));
});

test("a constant result is a tracked number too", async () => {
  const f = await compiled("differentiable(([x], c) => (x > 0 ? c : 7))");
  expect(trackedGradients(f, [1], 3)).toEqual([
    [3, 0],
    [3, 0],
  ]);
  expect(trackedGradients(await compiled("differentiable(() => 7)"), [1])[0]).toEqual([7, 0]);
});

test("forward mode runs over any amount of data in a few slots", async () => {
  const f = await compiled(`differentiable(([a, b], xs) => {
    const penalty = a * b, scale = Math.exp(b);
    let first, sum = 0;
    for (const x of xs) { first ??= a * x; sum += scale * x; }
    for (const x of xs) for (let i = 0; i < x; i++) sum += a;
    return penalty * sum + first;
  })`);
  const xs = Array(500).fill(2);
  const slopes = ad.createForwardGradient(f, 2, ad.createForward(24));
  expect(filled(slopes, 2, [3, 0], xs)).toEqual([2, 12_000]);
});

test("a full tape ends a loop that waits for a comparison, and says so", async () => {
  const f = await compiled(`differentiable(([x], rows) => {
    for (;;) { x /= 2; if (x < 1e-9) return x * rows[Math.floor(x)][0]; }
  })`);
  const tape = ad.createTape(20);
  expect(filled(ad.createGradient(f, 1, tape), 1, [1], [[1]])).toEqual([NaN]);
  expect(tape.status.code).toBe("full");
});

test("several values go to createJacobian, whether returned or written", async () => {
  const all = await compiled(`[
    differentiable(([x, y], k) => [x * y * k, 2, y]),
    differentiable((out, [x, y], k) => { out[0] = x * y * k; out[1] = 2; out[2] = y; })]`);
  for (const f of all) {
    const jacobian = ad.createJacobian(f, 3, 2, ad.createTape());
    expect(filled(jacobian, 6, [2, 3], 10)).toEqual([30, 20, 0, 0, 0, 1]);
    const inPlace = [2, 3, 0];
    expect(f(inPlace, inPlace, ad.UNTRACKED, 10)).toEqual([60, 2, 3]);
  }
});

test("a function of one number goes to derivative", async () => {
  const f = await compiled("differentiable((x, power) => (x > 0 ? x ** power : x))");
  const tape = ad.createTape();
  expect(ad.readValue(ad.derivative(f, ad.variable(2, tape), tape, 3), tape)).toBe(12);
});

test("a size lets the parameters be spread", async () => {
  const f = await compiled("differentiable((v) => Math.hypot(0, ...v), { size: 3 })");
  for (const got of trackedGradients(f, [2, 3, 6])) expectNear(got, [7, 2 / 7, 3 / 7, 6 / 7]);
});

test("the parameters are left as they were, and no handle escapes", async () => {
  const { exports } = await build(`export const seen = { last: 0 };
    export const f = differentiable((v) => { v[0] *= v[0]; seen.last = v[0]; return v[0]; });`);
  expect(trackedGradients(exports.f, [3])).toEqual([
    [9, 6],
    [9, 6],
  ]);
  expect(exports.seen.last).toBe(9);
  expect(exports.f(Object.freeze([3]), ad.UNTRACKED)).toBe(9);
});

test("a test for equality is warned of", async () => {
  const { warnings } = await build("export const f = differentiable(([x]) => (x === 0 ? 0 : x));");
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining("equality")]);
});
