import { describe, expect, test } from "vitest";
import {
  approximateLinear,
  approximateQuadratic,
  createDifferentiable,
  createDifferentiator,
  createGoodness,
  createLinearModel,
  createQuadraticModel,
  goodnessOfFit,
  predict,
} from "../src/index";

const diff = createDifferentiator();
const square = (v) => v[0] * v[0];

describe("a Taylor model", () => {
  test("of x² about 0 predicts 9 at 3", () => {
    const model = createQuadraticModel(1);
    expect(approximateQuadratic(model, square, [0], diff).ok).toBe(true);
    expect(predict(model, [3])).toBeCloseTo(9, 12);
  });

  test("reproduces a quadratic with mixed terms", () => {
    const f = (v) => 1 + v[0] - 3 * v[0] * v[1] + 2 * v[1] * v[2] + v[2] * v[2];
    const model = createQuadraticModel(3);
    approximateQuadratic(model, f, [1, 2, 3], diff);
    expect(predict(model, [-4, 0, 7])).toBeCloseTo(f([-4, 0, 7]), 9);
    expect(predict(model, [1, 2])).toBeNaN();
  });

  test("uses a known gradient", () => {
    const model = createLinearModel(1);
    approximateLinear(
      model,
      createDifferentiable(square, (out) => (out[0] = 5)),
      [1],
      diff,
    );
    expect(predict(model, [3])).toBe(11);
  });

  test("is kept by a call that cannot start, and predicts NaN after one that fails", () => {
    const model = createLinearModel(1);
    expect(predict(model, [0])).toBeNaN();
    approximateLinear(model, square, [1], diff);
    expect(approximateLinear(model, square, [1, 2], diff).code).toBe("bad-size");
    expect(approximateQuadratic(model as any, square, [1], diff).code).toBe("bad-size");
    expect(approximateLinear(createQuadraticModel(1), square, [1], diff).code).toBe("bad-size");
    expect(approximateLinear(createLinearModel(1.5), square, [1], diff).code).toBe("bad-size");
    expect(predict(model, [2])).toBeCloseTo(3, 12);
    expect(approximateLinear(model, (v) => Math.log(v[0]), [-1], diff).code).toBe("not-finite");
    expect(predict(model, [2])).toBeNaN();
  });
});

describe("goodnessOfFit", () => {
  // The tangent of x² at 1 misses 0, 1, 4, 9 by 1, 0, 1, 4. Their sum of squares about the mean is 49.
  function measure(scale: number, offset: number, points: any) {
    const f = (v) => offset + scale * square(v);
    const model = createLinearModel(1);
    approximateLinear(
      model,
      createDifferentiable(f, (out, v) => (out[0] = 2 * scale * v[0])),
      [1],
      diff,
    );
    const out = createGoodness();
    return { code: goodnessOfFit(out, model, f, points).code, ...out };
  }

  test.each([
    [1, 0, [[0], [1], [2], [3]]],
    [1, 1e9, new Float32Array([0, 1, 2, 3])],
    [1e-200, 0, [0, 1, 2, 3]],
    [1e200, 0, [0, 1, 2, 3]],
  ])("gives all four figures at scale %d and offset %d", (scale, offset, points) => {
    const { code, rmse, mae, r2, adjustedR2 } = measure(scale, offset, points);
    expect(code).toBe("ok");
    const expected = [Math.sqrt(18 / 4), 6 / 4, 1 - 18 / 49, 1 - ((18 / 49) * 3) / 2];
    expect([rmse / scale, mae / scale, r2, adjustedR2]).toEqual(
      expected.map((each) => expect.closeTo(each, 6)),
    );
  });

  test("leaves as NaN what too few points cannot tell", () => {
    expect(measure(1, 0, [0, 3])).toMatchObject({ code: "ok", mae: 2.5, adjustedR2: NaN });
    expect(measure(1, 0, [-2, 2]).r2).toBeNaN();
  });

  test("refuses no points, ragged points and NaN", () => {
    expect([[], [[1], [1, 2]], [1, NaN]].map((points) => measure(1, 0, points).code)).toEqual([
      "bad-size",
      "bad-size",
      "not-finite",
    ]);
  });
});
