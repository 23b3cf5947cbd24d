import { expect } from "vitest";
import { conformance, expectClose } from "../support";

const CLOSE = { relative: 1e-13 };

conformance(new URL("./compile.device.ts", import.meta.url), (check) => {
  const [x, y, z] = [0.7, 1.3, 0.4];
  const { sin, cos, exp } = Math;
  check("a gradient overwrites its point", "gradientInPlace", [[x, y, z]], ([value, slopes]) => {
    expectClose(value, y * sin(x) + x * cos(y) + x * y * exp(z), CLOSE);
    const expected = [
      y * cos(x) + cos(y) + y * exp(z),
      sin(x) - x * sin(y) + x * exp(z),
      x * y * exp(z),
    ];
    expectClose(slopes, expected, CLOSE);
  });
  check("a Jacobian has a column for an unused variable", "polarJacobian", [[2, x, 9]], (got) =>
    expectClose(got, [cos(x), -2 * sin(x), 0, sin(x), 2 * cos(x), 0], CLOSE),
  );
  check("a squared length is flat at zero", "squaredLengthGradient", [[0, 0]], (got) =>
    expect(got).toEqual([0, 0]),
  );
  check("tanh is flat far out", "tanhSlope", [800], (got) => expect(got).toBe(0));
  check("a clamped root is flat", "clampedSlope", [-1], (got) => expect(got).toBe(0));
  check("an iteration has a second derivative", "rootCurvature", [4], (got) =>
    expectClose(got, -1 / 32, CLOSE),
  );
  check(
    "a sum over data has a Hessian",
    "hessianOfCost",
    [
      [1, 1],
      [1, 2],
      [0, 1],
    ],
    (got) => expect(got).toEqual([8, [10, 6, 6, 4]]),
  );
  check("an index that the source guards is not read", "guardedAt", [-1], (got) =>
    expect(got).toBe(1),
  );
  check("an index that passes its guard is read", "guardedAt", [1], (got) => expect(got).toBe(9));
  check("a sum of 300 terms fits the stack", "longSumSlope", [0], (got) => {
    const terms = Array.from({ length: 300 }, (_, k) => -1 / (k + 1) ** 2);
    expectClose(
      got,
      terms.reduce((a, b) => a + b),
      CLOSE,
    );
  });
  check(
    "a point of any size has a gradient, in place too",
    "unsizedGradients",
    [[2, 3, 4]],
    (got) => expectClose(got, Array(3).fill([24, 12, 8, 6])),
  );
  check("data that is not read may be left out", "withoutData", [], (got) =>
    expect(got).toEqual([1, 7]),
  );
  check(
    "200 branches, 50 chained steps and 100 variables run",
    "large",
    [],
    ([gradient, hessian, last]) => {
      expectClose([gradient, last], [3, 201.75, 198], CLOSE);
      // The steps converge to 1 / y.
      expectClose(hessian, [0, 0, 0, 1 / 4], CLOSE);
    },
  );
  check("forward mode takes more data than it has slots", "forwardOverData", [40], (got) =>
    expect(got).toEqual([240, [240, 80]]),
  );
  const points = [
    [2.5, 0.25],
    [1, 0.5],
    [3, 1.5],
  ];
  check("a replay sees a changed branch and a changed index", "replays", [points], (got) =>
    expect(got).toEqual([3, "branch-changed", "branch-changed"]),
  );
  check("a polynomial is unrolled", "polynomial", [2], (got) => expect(got).toBe(-3527));
  check("a constant arrives exactly", "table", [], (got) => expect(got).toEqual([0.1, -3527]));
  check("a matrix is squared in place", "square", [[1, 2, 3, 4]], (got) =>
    expect(got).toEqual(["ok", [7, 10, 15, 22]]),
  );
});
