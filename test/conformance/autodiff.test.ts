import { expect } from "vitest";
import { translate } from "../../packages/autodiff/test/translate";
import { casesOf, code, conformance, expectClose } from "../support";

const tracked = (f, vars = ["x"]) => code(translate(f, vars));
const CLOSE = { relative: 1e-12 };

// Its slope is a difference of terms near 10, and cannot be more accurate than they are.
const ILL_CONDITIONED = { "near-stationary": { ...CLOSE, absolute: 10 * Number.EPSILON } };

conformance(new URL("./autodiff.device.ts", import.meta.url), (check) => {
  function checkGradient(title, f, at, expected, tolerance: object = CLOSE) {
    check(`${title}: gradient in both modes`, "gradients", [f, at], (modes) => {
      expect(modes).toHaveLength(2);
      for (const { value, gradient } of modes) {
        expectClose(value, expected.value, tolerance);
        expectClose(gradient, expected.gradient, tolerance);
      }
    });
  }

  for (const { id, f, vars, at, expected } of casesOf("derivatives", "single")) {
    const tolerance = ILL_CONDITIONED[id] ?? CLOSE;
    const run = tracked(f, vars);
    check(`${id}: orders 0 to 4`, "orders", [run, at], (got) =>
      [expected.value, ...expected.derivatives].forEach((value, order) =>
        expectClose(got[order], value, tolerance),
      ),
    );
    const gradient = [expected.derivatives[0]];
    checkGradient(id, run, at, { value: expected.value, gradient }, tolerance);
  }

  for (const { id, f, vars, at, expected } of casesOf("derivatives", "multi")) {
    const run = tracked(f, vars);
    checkGradient(id, run, at, expected);
    check(`${id}: Hessian`, "hessian", [run, at], (got) =>
      expectClose(got, expected.hessian, CLOSE),
    );
    check(`${id}: replayed`, "replayed", [run, at.map((x) => 0.9 * x), at], (got) => {
      expectClose(got.value, expected.value, CLOSE);
      expectClose(got.gradient, expected.gradient, CLOSE);
    });
  }

  for (const { id, f, vars, at, expected } of casesOf("derivatives", "vector")) {
    const call = [tracked(f, vars), at];
    check(`${id}: untracked`, "untracked", call, (got) => expectClose(got, expected.value, CLOSE));
    check(`${id}: Jacobian`, "jacobian", call, (got) => expectClose(got, expected.jacobian, CLOSE));
  }

  for (const { id, f, vars, at, expected } of casesOf("examples", "gradient")) {
    checkGradient(id, tracked(f, vars), at, expected, { relative: 1e-15 });
  }

  for (const [f, at, value, slope] of [
    ["Math.pow(x, 2)", 0, 0, 0],
    ["Math.pow(x, 2)", -2, 4, -4],
    ["Math.tanh(x)", 800, 1, 0],
    ["3 / x", 2, 1.5, -0.75],
    ["Math.pow(2, x)", 3, 8, 8 * Math.LN2],
    ["x * Math.round(x)", -2.5, 5, -2],
    ["7.5 % x", 2, 1.5, -3],
    ["Math.min(1, Math.log(x))", -1, NaN, NaN],
    ["Math.max(Math.log(x), 1)", -1, NaN, NaN],
  ] as const) {
    checkGradient(`${f} at ${at}`, tracked(f), [at], { value, gradient: [slope] });
  }
  const squaredLength = tracked("Math.pow(Math.sqrt(x * x + y * y), 2)", ["x", "y"]);
  checkGradient("a squared length at 0", squaredLength, [0, 0], { value: 0, gradient: [0, 0] });

  check("nested derivatives keep their variables apart", "nested", [], (got) =>
    expect(got).toBe(1),
  );
  check(
    "a changed branch is reported",
    "replayed",
    [tracked("x < 1 ? x * x : x"), [0], [2]],
    (got) => expect(got).toBe("branch-changed"),
  );
  check("wrong handles and a full tape are reported", "misuses", [], (got) =>
    expect(got).toEqual(["bad-handle", "bad-handle", "bad-handle", "bad-handle", "full"]),
  );
  check("forward mode reuses its slots", "longSum", [21], (got) => expect(got).toEqual([82, 81]));
  check(
    "a linear solve has the inverse as its Jacobian",
    "solved",
    [
      [0, 2, 4, 1],
      [2, 9],
    ],
    (got) => expectClose(got, [2, 1, -0.125, 0.25, 0.5, 0], CLOSE),
  );
  check(
    "the matrix of 1 to 9 is singular",
    "solved",
    [
      [1, 2, 3, 4, 5, 6, 7, 8, 9],
      [1, 1, 1],
    ],
    (got) => expect(got).toBe("singular"),
  );
  check("only the same array is aliased", "productOfZeros", [], (got) =>
    expect(got).toEqual(["ok", "aliased"]),
  );
});
