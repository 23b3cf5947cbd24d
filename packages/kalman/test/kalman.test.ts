import { describe, expect, test } from "vitest";
import {
  apply,
  diagonal,
  expectClose,
  expectOk,
  forAll,
  identity,
  type Random,
  type Rows,
  table,
  zeros,
} from "../../matrix/test/support";
import {
  createKalmanFilter,
  getCovariance,
  getVariance,
  predict,
  predictExtended,
  setCovariance,
  update,
  updateExtended,
} from "../src/index";
import { plus, sandwich, textbookUpdate } from "./textbook";

function covarianceOf(filter): number[] {
  const out = zeros(filter.state.length ** 2);
  expectOk(getCovariance(out, filter));
  return out;
}

const snapshot = (filter) => [...filter.state, ...covarianceOf(filter)];

/** A covariance, in full and in one of the forms that a filter takes. */
function randomCovariance(random: Random, n: number, rank: number): [Rows, number[]] {
  const variances = zeros(n).map((_, i) => (i < rank ? 1.5 + random.real() : 0));
  const form = random.whole(0, 2);
  const full = form ? diagonal(variances) : sandwich(random.orthogonal(n), diagonal(variances));
  return [full, form === 1 ? variances : full.flat()];
}

function sparse(random: Random, rows: number, cols: number): Rows {
  const cut = 2 * random.real();
  return table(rows, cols, (i, j) => (i !== j && random.real() < cut ? 0 : random.real()));
}

// Three to six states take the unrolled kernels, and the others the loops.
describe.each([1, 2, 3, 4, 5, 6, 7, 9])("with %i states", (n) => {
  test("follows the textbook equations, with full, diagonal and semidefinite noises", () =>
    forAll((random) => {
      const filter = createKalmanFilter(n, 4);
      const start = randomCovariance(random, n, random.whole(0, n));
      let [x, p] = [zeros(n), start[0]];
      expectOk(setCovariance(filter, start[1]));
      for (let step = 0; step < 3; step++) {
        const [f, [input]] = [sparse(random, n, n), random.matrix(1, n)];
        const [q, processNoise] = randomCovariance(random, n, random.whole(0, n));
        expectOk(predict(filter, f.flat(), processNoise, input));
        [[x], p] = [plus([apply(f, x)], [input]), plus(sandwich(f, p), q)];
        expectClose(snapshot(filter), [x, p], { relative: 1e-12 });

        const m = random.whole(1, 4);
        const [h, z] = [sparse(random, m, n), random.matrix(1, m)];
        const [r, noise] = randomCovariance(random, m, m);
        expectOk(update(filter, z[0], h.flat(), noise));
        const expected = textbookUpdate(x, p, z[0], h, r);
        ({ x, p } = expected);
        expectClose(
          [snapshot(filter), getVariance(filter, 0), filter.mismatch],
          [x, p, p[0][0], expected.mismatch],
          { relative: 1e-12 },
        );
      }
    }, 40));

  test("takes a measurement whose variance is too small to have a reciprocal", () => {
    const filter = createKalmanFilter(n, 1);
    expectOk(update(filter, [2], identity(n)[0], [1e-320]));
    expect(filter.state[0]).toBe(2);
  });

  test("takes a measurement without noise once, and finds it singular the second time", () =>
    forAll((random) => {
      const filter = createKalmanFilter(n, 1);
      const [h] = random.matrix(1, n);
      expectOk(setCovariance(filter, randomCovariance(random, n, n)[1]));
      expectOk(update(filter, [2], h, [0]));
      expectClose(apply([h], [...filter.state]), 2, { relative: 1e-14 });
      expect(update(filter, [3], h, [0]).code).toBe("singular");
    }, 20));

  test.each([NaN, Infinity])("loses nothing to %s in any input, and goes on afterwards", (bad) => {
    const filter = createKalmanFilter(n, 2);
    const [eye, h, variances] = [identity(n).flat(), zeros(2 * n).fill(1), zeros(n).fill(1)];
    setCovariance(filter, zeros(n));
    const before = snapshot(filter);
    const spoiled = (list: number[]) => list.map((_, at) => list.with(at, bad));
    const statuses = [
      ...spoiled(eye).flatMap((m) => [
        predict(filter, m, eye),
        predict(filter, eye, m),
        setCovariance(filter, m),
      ]),
      ...spoiled(eye).map((m) =>
        predictExtended(
          filter,
          (out) => Object.assign(out, zeros(n)),
          (out) => Object.assign(out, m),
          eye,
        ),
      ),
      ...spoiled(variances).map((v) => predict(filter, eye, eye, v)),
      ...spoiled([1, 1]).flatMap((v) => [
        update(filter, v, h, [1, 1]),
        update(filter, [1, 1], h, v),
      ]),
      ...spoiled(h).map((m) =>
        updateExtended(
          filter,
          [1, 1],
          (out) => Object.assign(out, [0, 0]),
          (out) => Object.assign(out, m),
          [1, 1],
        ),
      ),
    ];
    expect(new Set(statuses.map(({ code }) => code))).toEqual(new Set(["not-finite"]));
    expect(snapshot(filter)).toEqual(before);
    expectOk(predict(filter, eye, variances));
    expectOk(update(filter, [2], identity(n)[0], [1]));
    expect(filter.state[0]).toBe(1);
  });
});

describe.each([2, 3, 7])("stability, with %i states", (n) => {
  const padded = (row: number[]) => [...row, ...zeros(n - row.length)];
  const corner = (filter) => [0, 1, n + 1].map((at) => covarianceOf(filter)[at]);

  test("two precise measurements of almost the same thing still tell its parts apart", () => {
    // P − K·H·P loses every digit here. As δ goes to 0, P goes to [[2, −2], [−2, 2]] / 5.
    const delta = 2 ** -30;
    const filter = createKalmanFilter(n, 1);
    for (const h of [
      [1, 1],
      [1, 1 + delta],
    ])
      expectOk(update(filter, [0], padded(h), [delta * delta]));
    expectClose(corner(filter), [0.4, -0.4, 0.4], { relative: 1e-6 });
  });

  test("from knowing nothing, it fits a line as least squares does", () => {
    const filter = createKalmanFilter(n, 1);
    const transition = identity(n).flat().with(1, 1);
    setCovariance(filter, zeros(n).fill(1e30));
    for (const position of [1, 3, 2]) {
      expectOk(predict(filter, transition, zeros(n)));
      expectOk(update(filter, [position], padded([1]), [1]));
    }
    expectClose([filter.state[0], filter.state[1], corner(filter)], [2.5, 0.5, 5 / 6, 0.5, 0.5], {
      relative: 1e-14,
    });
  });
});

describe("the extended filter", () => {
  const square = (out, x, factor: number) => (out[0] = factor * x[0] * x[0]);
  const slope = (out, x, factor: number) => (out[0] = 2 * factor * x[0]);

  test("linearises at the state before each step, and hands on its data", () => {
    const filter = createKalmanFilter(1, 1);
    filter.state[0] = 3;
    expectOk(predictExtended(filter, square, slope, [7], 0.5));
    expect(snapshot(filter)).toEqual([4.5, 16]);
    expectOk(updateExtended(filter, [3.25], square, slope, [16], 1 / 9));
    expectClose(snapshot(filter), [5, 8], { relative: 1e-15 });
  });

  test("notices a model that writes nothing", () => {
    const filter = createKalmanFilter(1, 1);
    expect(predictExtended(filter, () => [1], slope, [1], 1).code).toBe("not-finite");
    expect(updateExtended(filter, [1], () => [1], slope, [1], 1).code).toBe("not-finite");
  });

  test("says busy when a callback steps it, and outlives a callback that throws", () => {
    const filter = createKalmanFilter(1, 1);
    const stepping = () => predict(filter, [1], [1]);
    const throwing = () => {
      throw new Error("no sensor");
    };
    expect(predictExtended(filter, square, stepping, [1], 1).code).toBe("busy");
    expect(updateExtended(filter, [1], stepping, slope, [1], 1).code).toBe("busy");
    expect(() => predictExtended(filter, square, throwing, [1], 1)).toThrow("no sensor");
    expectOk(predict(filter, [1], [1]));
    expect(snapshot(filter)).toEqual([0, 4]);
  });
});

test("the gate refuses an outlier and says how far out it was", () => {
  const filter = createKalmanFilter(1, 1, { gate: 10.8 });
  expect([update(filter, [10], [1], [1]).code, filter.mismatch, snapshot(filter)]).toEqual([
    "outlier",
    50,
    [0, 1],
  ]);
  expect([update(filter, [2], [1], [1]).code, filter.mismatch, snapshot(filter)]).toEqual([
    "ok",
    2,
    [1, 0.5],
  ]);
});

test("a covariance must be symmetric and semidefinite", () => {
  const filter = createKalmanFilter(2, 1);
  const refused = [
    [1, -1],
    [1, 2, 2, 1],
    [1, 1, 1, 0],
    [0, 1, 1, 1],
    [1, 0.5, 0, 1],
    [1, 1, 1],
  ].map((p) => setCovariance(filter, p).code);
  expect(refused).toEqual([
    ...new Array(4).fill("not-positive-definite"),
    "bad-argument",
    "bad-size",
  ]);
});

test.each([
  { kind: Float64Array, rounding: 4 * Number.EPSILON },
  { kind: Float32Array, rounding: 6e-8 },
])("a covariance of low rank is kept to the rounding of a $kind.name", ({ kind, rounding }) =>
  forAll((random) => {
    const n = random.whole(2, 9);
    const filter = createKalmanFilter(n, 1);
    const rank = random.whole(1, n - 1);
    const covariance = new kind(sandwich(random.matrix(n, rank), identity(rank)).flat());
    expectOk(setCovariance(filter, covariance));
    expectClose(covarianceOf(filter), covariance, { relative: (n + 1) * rounding });
  }, 300),
);

test.each([0, -1, 1.5, NaN, 1e9])("a size of %s makes an empty filter", (size) => {
  for (const filter of [createKalmanFilter(size, 1), createKalmanFilter(1, size)]) {
    const statuses = [
      predict(filter, [], []),
      update(filter, [], [], []),
      setCovariance(filter, []),
      getCovariance([], filter),
    ];
    expect(statuses.map(({ code }) => code)).toEqual(statuses.map(() => "bad-size"));
  }
});
