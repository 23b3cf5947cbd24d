import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  advanceOde,
  createOdeSolver,
  odeEvaluations,
  odeTime,
  rk4,
  solveOde,
  startOde,
} from "../src/index";

const { abs, cos, exp, sin } = Math;
const TIGHT = { relTol: 1e-10, absTol: 1e-12 };

const spring = (out, y) => {
  out[0] = y[1];
  out[1] = -y[0];
};
const single = (slope) => (out, y, t) => (out[0] = slope(y[0], t));

function solve(slope, y0, t0, t1, options = {}) {
  const solver = createOdeSolver(1, options);
  const y = [y0];
  const { code } = solveOde(y, single(slope), y, t0, t1, solver);
  return { code, y: y[0], t: odeTime(solver), evaluations: odeEvaluations(solver) };
}

describe("rk4", () => {
  test("converges at order 4, with the time passed to each stage", () => {
    const miss = (steps) => {
      const y = [1];
      rk4(
        y,
        single((y, t) => y * cos(t)),
        y,
        0,
        -2,
        steps,
        createOdeSolver(1),
      );
      return y[0] - exp(sin(-2));
    };
    expect(Math.log2(miss(64) / miss(128))).toBeCloseTo(4, 1);
  });

  test("keeps the state when it fails", () => {
    const y = [1];
    expect(
      rk4(
        y,
        single((y) => y * y),
        y,
        0,
        100,
        20,
        createOdeSolver(1),
      ).code,
    ).toBe("not-finite");
    expect(y).toEqual([1]);
  });

  test.each([0, -1, 1.5, NaN, 1e9])("refuses %d steps", (steps) => {
    expect(rk4([0, 0], spring, [1, 0], 0, 1, steps, createOdeSolver(2)).code).toBe("bad-size");
  });
});

describe("solveOde", () => {
  test("follows damped oscillators of any scale, forward and backward", () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const property = fc.property(
      between(-0.3, 0.3),
      between(-8, 8),
      between(-6, 6),
      between(-90, 90),
      (growth, angle, logRate, logSize) => {
        const [rate, size] = [10 ** logRate, 10 ** logSize];
        const f = (out, y) => {
          out[0] = rate * (growth * y[0] - y[1]);
          out[1] = rate * (growth * y[1] + y[0]);
        };
        const y = [size, 0];
        const solver = createOdeSolver(2, { relTol: 1e-10, absTol: 1e-12 * size });
        expect(solveOde(y, f, y, 0, angle / rate, solver).code).toBe("ok");
        const radius = size * exp(growth * angle);
        expect(y[0] / radius).toBeCloseTo(cos(angle), 8);
        expect(y[1] / radius).toBeCloseTo(sin(angle), 8);
      },
    );
    fc.assert(property, { seed: 7 });
  });

  test("takes a large system, with no absolute tolerance and an entry that stays 0", () => {
    const y = Float64Array.from({ length: 40 }, (_, index) => index);
    const decay = (out, y) => y.forEach((value, index) => (out[index] = -value));
    expect(solveOde(y, decay, y, 0, 30, createOdeSolver(40, { relTol: 1e-9, absTol: 0 })).ok).toBe(
      true,
    );
    y.forEach((value, index) => expect(value * exp(30)).toBeCloseTo(index, 5));
  });

  test("starts from 0 with no absolute tolerance", () => {
    expect(solve((_, t) => cos(t), 0, 0, 1, { absTol: 0 }).y).toBeCloseTo(sin(1), 6);
  });

  test("works at times as large as a clock's", () => {
    expect(solve((y) => -y, 1, 1.7e9, 1.7e9 + 2, TIGHT).y).toBeCloseTo(exp(-2), 9);
    expect(solve(() => 1, 0, 1.7e12, 1.7e12 + 1000, TIGHT).y).toBeCloseTo(1000, 9);
  });

  test("counts its evaluations, and makes none outside the range", () => {
    const times: number[] = [];
    const got = solve((y, t) => (times.push(t), y), 1, 0.3, 0.1);
    expect(got.evaluations).toBe(times.length);
    expect([Math.min(...times), Math.max(...times)]).toEqual([0.1, 0.3]);
    expect(solve(() => NaN, 5, 1, 1)).toMatchObject({ code: "ok", y: 5, evaluations: 0 });
  });

  test("backs off from a trial step that leaves the domain", () => {
    expect(solve((y) => -Math.sqrt(y), 1, 0, 1.99, { relTol: 1e-3 }).code).toBe("ok");
  });

  test("crosses a jump, and finds a pulse that is longer than maxStepSize", () => {
    const pulse = (_, t) => +(t > 5 && t < 5.1);
    expect(solve(pulse, 0, 0, 10, { ...TIGHT, maxStepSize: 0.05 }).y).toBeCloseTo(0.1, 7);
  });

  test("stops at a pole, and says where", () => {
    const got = solve((y) => y * y, 1, 0, 2);
    expect(got.code).toBe("singular");
    expect(got.t).toBeCloseTo(1, 5);
  });

  test("stops where the slope or the state is no longer finite", () => {
    const got = solve((_, t) => (t > 1 ? NaN : 1), 0, 0, 2);
    expect(got.code).toBe("not-finite");
    expect(got.y).toBeCloseTo(1, 12);
    expect(solve((y) => y, 1, 0, 1000).code).toBe("not-finite");
  });

  test("runs out of steps on a stiff problem, with the state as far as it got", () => {
    const got = solve((y, t) => -1e6 * (y - cos(t)), 1, 0, 10, { maxSteps: 100 });
    expect(got).toMatchObject({ code: "no-convergence", evaluations: 602 });
    expect(got.y).toBeCloseTo(cos(got.t), 5);
  });

  test("is not-finite for such inputs, and for a state too large for its array", () => {
    for (const [y0, t0, t1] of [
      [NaN, 0, 1],
      [1, NaN, 1],
      [1, 0, NaN],
      [1, 0, Infinity],
    ]) {
      expect(solve((y) => y, y0, t0, t1).code).toBe("not-finite");
    }
    expect(
      solveOde(
        new Float32Array(1),
        single((y) => y),
        [1],
        0,
        100,
        createOdeSolver(1),
      ).code,
    ).toBe("not-finite");
  });

  test("is bad-size for other lengths, and for bad options", () => {
    expect(solveOde([0], spring, [1, 0], 0, 1, createOdeSolver(2)).code).toBe("bad-size");
    expect(solveOde([0, 0], spring, [1, 0], 0, 1, createOdeSolver(3)).code).toBe("bad-size");
    for (const options of [
      { relTol: NaN },
      { absTol: -1 },
      { relTol: 0, absTol: 0 },
      { maxStepSize: 0 },
      { maxSteps: 0.5 },
    ]) {
      expect(solve((y) => y, 1, 0, 1, options).code).toBe("bad-size");
    }
  });

  test("says busy inside its own callback, and is not disturbed", () => {
    const solver = createOdeSolver(1, TIGHT);
    const codes = new Set();
    const y = [1];
    const f = (out, state) => {
      codes
        .add(solveOde([0], f, [7], 0, 1, solver).code)
        .add(advanceOde([0], 1, 1, solver).code)
        .add(rk4([0], f, [7], 0, 1, 1, solver).code);
      out[0] = state[0];
    };
    solveOde(y, f, y, 0, 1, solver);
    expect([...codes]).toEqual(["busy"]);
    expect(y[0]).toBeCloseTo(Math.E, 9);
  });
});

describe("advanceOde", () => {
  function started(end, options = TIGHT) {
    const solver = createOdeSolver(2, options);
    startOde(spring, [1, 0], 0, end, solver);
    return solver;
  }

  test("takes no more steps a call than it may, and ends as one long call does", () => {
    const [bySteps, atOnce] = [
      [0, 0],
      [0, 0],
    ];
    const solver = started(10);
    for (let code = "no-convergence"; code === "no-convergence";) {
      const before = odeEvaluations(solver);
      code = advanceOde(bySteps, 10, 3, solver).code;
      expect(odeEvaluations(solver) - before).toBeLessThanOrEqual(18);
      expect(bySteps[0]).toBeCloseTo(cos(odeTime(solver)), 8);
    }
    solveOde(atOnce, spring, [1, 0], 0, 10, solver);
    expect(bySteps).toEqual(atOnce);
  });

  test.each([1, -1])("gives dense output at no cost in evaluations, in direction %d", (sign) => {
    const [dense, plain] = [started(10 * sign), started(10 * sign)];
    const y = [0, 0];
    for (let tick = 0; tick <= 1000; tick++) {
      const t = (sign * tick) / 100;
      expect(advanceOde(y, t, 100, dense).ok).toBe(true);
      expect(abs(y[0] - cos(t)) + abs(y[1] + sin(t))).toBeLessThan(2e-9);
    }
    advanceOde(y, 10 * sign, 1e4, plain);
    expect(odeEvaluations(dense)).toBe(odeEvaluations(plain));
  });

  test("interpolates a quartic exactly, in any order within the last step", () => {
    const solver = createOdeSolver(1);
    const y = [0];
    startOde(
      single((_, t) => 4 * t ** 3),
      [0],
      0,
      2,
      solver,
    );
    advanceOde(y, 2, 100, solver);
    for (const t of [1.9, 1.5, 1.7]) {
      expect(advanceOde(y, t, 0, solver).ok).toBe(true);
      expect(y[0]).toBeCloseTo(t ** 4, 12);
    }
  });

  test("refuses a time that is past or beyond the end, and a solver without a problem", () => {
    const solver = started(10);
    const y = [0, 0];
    advanceOde(y, 5, 1e4, solver);
    for (const t of [1, 11]) expect(advanceOde(y, t, 1e4, solver).code).toBe("bad-argument");
    expect(advanceOde(y, 6, 1e4, solver).code).toBe("ok");
    rk4(y, spring, y, 0, 1, 1, solver);
    expect(advanceOde(y, 1, 1, solver).code).toBe("bad-argument");
    expect(advanceOde(y, 1, 1, createOdeSolver(2)).code).toBe("bad-argument");
  });

  test("never reaches infinity", () => {
    const solver = createOdeSolver(1);
    startOde(
      single(() => 0),
      [1],
      0,
      Infinity,
      solver,
    );
    expect(advanceOde([0], Infinity, 1000, solver).ok).toBe(false);
  });
});
