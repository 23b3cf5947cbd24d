import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createCurveFitter,
  fitCurve,
  type Model,
  type ModelGradient,
  residualSumOfSquares,
  standardErrors,
} from "../src/index";

interface Curve<X = number> {
  model: Model<X>;
  gradient: ModelGradient<X>;
}

function curve<X = number>(model: Model<X>, slopes: (p: number[], x: X) => number[]): Curve<X> {
  const gradient: ModelGradient<X> = (out, p, x) => {
    slopes(Array.from(p), x).forEach((slope, index) => (out[index] = slope));
    return model(p, x);
  };
  return { model, gradient };
}

const { exp, sin, sqrt } = Math;
const line = curve(
  (p, x) => p[0] + p[1] * x,
  (_, x) => [1, x],
);
const decay = curve(
  (p, x) => p[0] * exp(-p[1] * x) + p[2],
  ([a, k], x) => [exp(-k * x), -a * x * exp(-k * x), 1],
);
const peak = curve(
  (p, x) => p[0] * exp(-(((x - p[1]) / p[2]) ** 2)),
  ([a, centre, width], x) => {
    const z = (x - centre) / width;
    return [1, (2 * a * z) / width, (2 * a * z * z) / width].map((factor) => factor * exp(-z * z));
  },
);
const rise = curve(
  (p, x) => p[0] * (1 - exp(-p[1] * x)),
  ([a, k], x) => [1 - exp(-k * x), a * x * exp(-k * x)],
);

const grid = (count: number, from: number, to: number) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
const ripple = (index: number) => sin(index * index + 1);
const times = grid(20, 0, 5);

function expectNear(got: ArrayLike<number>, expected: number[], relTol: number) {
  expected.forEach((value, index) =>
    expect(Math.abs(got[index] - value)).toBeLessThanOrEqual(relTol * (Math.abs(value) || 1)),
  );
}

describe.each(["a gradient", "differences"])("fitCurve with %s", (mode) => {
  function fit<X>({ model, gradient }: Curve<X>, xs: X[], ys: number[], guess: number[]) {
    const fitter = createCurveFitter(guess.length);
    const params = guess.map(() => NaN);
    const errors = guess.map(() => NaN);
    const slopes = mode === "differences" ? null : gradient;
    const { code } = fitCurve(params, model, slopes, xs, ys, guess, fitter);
    const errorsCode = standardErrors(errors, fitter).code;
    return { code, params, errors, errorsCode, sum: residualSumOfSquares(fitter) };
  }

  function expectRecovers<X>(shape: Curve<X>, xs: X[], truth: number[], guess: number[]) {
    const result = fit(
      shape,
      xs,
      xs.map((x) => shape.model(truth, x)),
      guess,
    );
    expect(result.code).toBe("ok");
    expectNear(result.params, truth, 1e-9);
  }

  test("a line and its standard errors match the closed form", () => {
    const result = fit(line, [0, 1, 2, 3], [1, 3, 4, 8], [0, 0]);
    expect(result.code).toBe("ok");
    expectNear(result.params, [0.7, 2.2], 1e-9);
    expectNear([result.sum], [1.8], 1e-12);
    expectNear(result.errors, [sqrt(0.9 * (1 / 4 + 2.25 / 5)), sqrt(0.9 / 5)], 1e-8);
  });

  test.each<[string, Curve, number[], number[], number[]]>([
    ["a decay", decay, times, [5, 0.7, 2], [1, 1, 1]],
    ["an offset of 0", decay, times, [5, 0.7, 0], [1, 1, 1]],
    ["a guess of zeros", decay, times, [5, 0.7, 2], [0, 1, 0]],
    ["a tiny guess", line, times, [3, 4], [1e-20, 1e-20]],
    ["a guess that is 1e40 too high", decay, times, [5, -0.7, 2], [1, -19, 1]],
    ["data that is all 0", line, times, [0, 0], [1, 1]],
    ["a narrow peak far out", peak, grid(30, 1e7 - 4, 1e7 + 4), [2, 1e7 + 0.3, 1.1], [1, 1e7, 2]],
    ["a rise from a low guess", rise, times, [200, 0.5], [1, 1]],
    ["as many observations as parameters", rise, [1, 4], [200, 0.5], [100, 1]],
  ])("recovers %s", (_, shape, xs, truth, guess) => expectRecovers(shape, xs, truth, guess));

  test("takes several predictors", () => {
    const surface = curve<number[]>(
      (p, [u, v]) => p[0] * u * exp(p[1] * v),
      ([a, k], [u, v]) => [u * exp(k * v), a * u * v * exp(k * v)],
    );
    expectRecovers(
      surface,
      times.map((t, index) => [t, ripple(index)]),
      [3, -0.4],
      [1, 0],
    );
  });

  test("backs out of a region where the model is NaN", () => {
    const root = curve(
      (p, x) => p[0] * sqrt(x - p[1]),
      ([a, b], x) => [sqrt(x - b), (-0.5 * a) / sqrt(x - b)],
    );
    expectRecovers(root, grid(12, 1, 5), [2, 0.999], [1, -5]);
  });

  test("reaches a minimum whose residuals are large", () => {
    // With d = p - 3 the sum of squares is 2 + 2d² + (5 + d²)², on which undamped steps diverge.
    const bowl = curve(
      (p, x) => (x < 2 ? p[0] - 3 : (p[0] - 3) ** 2),
      ([p], x) => [x < 2 ? 1 : 2 * (p - 3)],
    );
    const result = fit(bowl, [0, 1, 2], [1, -1, -5], [7]);
    expect(result.code).toBe("ok");
    expectNear(result.params, [3], 1e-7);
  });

  test("does not depend on units", () => {
    const ys = times.map((t, index) => decay.model([5, 0.7, 2], t) + 0.05 * ripple(index));
    const plain = fit(decay, times, ys, [1, 1, 1]);
    const unit = fc.integer({ min: -90, max: 90 }).map((power) => 10 ** power);
    const property = fc.property(unit, unit, (second, root) => {
      const volt = root * root;
      const units = [volt, 1 / second, volt];
      const result = fit(
        decay,
        times.map((t) => t * second),
        ys.map((y) => y * volt),
        units,
      );
      expect(result.code).toBe("ok");
      expectNear(
        result.params,
        plain.params.map((p, index) => p * units[index]),
        1e-7,
      );
      expectNear(
        result.errors,
        plain.errors.map((e, index) => e * units[index]),
        1e-6,
      );
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });

  test("from any start, ok means that no parameter can lower the residuals", () => {
    const xs = grid(25, -5, 5);
    const ys = xs.map((x, index) => peak.model([3, 1, 1.5], x) + 0.1 * ripple(index));
    const start = fc.integer({ min: -3000, max: 3000 }).map((count) => count / 100 + 0.005);
    let successes = 0;
    const property = fc.property(fc.tuple(start, start, start), (guess) => {
      const { code, params, sum } = fit(peak, xs, ys, guess);
      if (code !== "ok") return;
      successes++;
      for (const index of [0, 1, 2]) {
        for (const factor of [0.999, 1.001]) {
          const moved = params.map((p, at) => (at === index ? p * factor : p));
          const other = xs.reduce(
            (total, x, at) => total + (ys[at] - peak.model(moved, x)) ** 2,
            0,
          );
          expect(other).toBeGreaterThan(sum);
        }
      }
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
    expect(successes).toBeGreaterThan(20);
  });

  test.each<[string, Curve, number[], number[], number[]]>([
    [
      "parameters that only count as a product",
      curve(
        (p, x) => p[0] * p[1] * x,
        ([a, b], x) => [b * x, a * x],
      ),
      times,
      times.map((t, i) => 2 * t + ripple(i)),
      [1, 3],
    ],
    [
      "a parameter with no effect",
      curve(
        (p, x) => p[0] * x,
        (_, x) => [x, 0],
      ),
      times,
      times,
      [3, 3],
    ],
    ["one value of the predictor", line, [2, 2, 2], [1, 2, 3], [0, 0]],
    ["a peak far from the data", peak, times, times, [1, 1000, 1]],
    ["a rate that runs off to infinity", rise, [1, 2, 3, 4], [5, 5, 5, 5], [1, 1]],
  ])("calls %s singular", (_, shape, xs, ys, guess) => {
    expect(fit(shape, xs, ys, guess)).toMatchObject({ code: "singular", errorsCode: "singular" });
  });

  test("does not take the edge of the model's domain for a minimum", () => {
    const walled = curve(
      (p, x) => (p[0] > 1 ? NaN : p[0] * x),
      (_, x) => [x],
    );
    const result = fit(
      walled,
      times,
      times.map((t) => 2 * t),
      [0.5],
    );
    expect(result.code).toBe("no-convergence");
    expectNear(result.params, [1], 1e-6);
  });
});

describe("fitCurve's arguments", () => {
  const ys = times.map((t) => decay.model([5, 0.7, 2], t));
  const fitter = createCurveFitter(3);
  const run = (out: number[], model = decay.model, xs = times, values = ys, work = fitter) =>
    fitCurve(out, model, null, xs, values, [1, 1, 1], work).code;

  test("out may be the guess, and the data may be in single precision", () => {
    const params = new Float32Array([1, 1, 1]);
    const [xs, values] = [new Float32Array(times), new Float32Array(ys)];
    expect(fitCurve(params, decay.model, null, xs, values, params, fitter).ok).toBe(true);
    expectNear(params, [5, 0.7, 2], 1e-6);
  });

  test("a wrong gradient is not ok", () => {
    const wrong = curve(decay.model, ([a, k], x) => [
      -exp(-k * x),
      a * x * exp(-k * x),
      -1,
    ]).gradient;
    const status = fitCurve([0, 0, 0], decay.model, wrong, times, ys, [1, 1, 1], fitter);
    expect(status.code).toBe("no-convergence");
  });

  test("NaN in the data or the model leaves out as it was, and no statistics", () => {
    const out = [7, 7, 7];
    expect(run(out, decay.model, times, [...ys.slice(1), NaN])).toBe("not-finite");
    expect(run(out, decay.model, [...times.slice(1), NaN])).toBe("not-finite");
    expect(standardErrors(out, fitter).code).toBe("not-finite");
    expect(residualSumOfSquares(fitter)).toBeNaN();
    expect(out).toEqual([7, 7, 7]);
  });

  test("sizes and options are checked", () => {
    const out = [0, 0, 0];
    expect(run([0, 0])).toBe("bad-size");
    expect(run(out, decay.model, times.slice(1))).toBe("bad-size");
    expect(run(out, decay.model, [1, 2], [1, 2])).toBe("bad-size");
    expect(run(out, decay.model, times, ys, createCurveFitter(1e9))).toBe("bad-size");
    expect(run(out, decay.model, times, ys, createCurveFitter(3, { relTol: NaN }))).toBe(
      "bad-argument",
    );
    expect(run(out, decay.model, times, ys, createCurveFitter(3, { maxIterations: 1 }))).toBe(
      "no-convergence",
    );
  });

  test("standard errors need a fit with observations to spare", () => {
    expect(standardErrors([0, 0, 0], createCurveFitter(3)).ok).toBe(false);
    expect(run([0, 0, 0], decay.model, times.slice(0, 3), ys.slice(0, 3))).toBe("ok");
    expect(standardErrors([0, 0, 0], fitter).code).toBe("bad-size");
  });

  test("a nested call is busy, and an exception leaves the fitter usable", () => {
    const nested = () => {
      throw new Error(`${run([0, 0, 0])} ${standardErrors([0, 0, 0], fitter).code}`);
    };
    expect(() => run([0, 0, 0], nested)).toThrow("busy busy");
    expect(standardErrors([0, 0, 0], fitter).ok).toBe(false);
    expect(run([0, 0, 0])).toBe("ok");
  });
});
