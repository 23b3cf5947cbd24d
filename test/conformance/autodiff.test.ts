import { expect } from "vitest";
import { SLOPES, plain } from "../../packages/autodiff/test/slopes";
import { translate } from "../../packages/autodiff/test/translate";
import { casesOf, code, conformance, expectClose } from "../support";

const tracked = (f, vars = ["x"]) => code(translate(f, vars));
const CLOSE = { relative: 1e-12 };

// Its slope is a difference of terms near 10, and cannot be more accurate than they are.
const ILL_CONDITIONED = { "near-stationary": { ...CLOSE, absolute: 10 * Number.EPSILON } };

function expectGradients(routes, expected, tolerance: object) {
  expect(routes.length).toBeGreaterThan(1);
  for (const { value, gradient } of routes) {
    expectClose(value, expected.value, tolerance);
    expectClose(gradient, expected.gradient, tolerance);
  }
}

conformance(new URL("./autodiff.device.ts", import.meta.url), (check) => {
  function checkGradient(title, f, at, expected, tolerance = CLOSE) {
    check(`${title}, in both modes`, "gradients", [f, at], (got) =>
      expectGradients(got, expected, tolerance),
    );
  }

  for (const { id, f, vars, at, expected } of casesOf("derivatives", "single")) {
    check(`${id}: orders 0 to 4, and both modes`, "single", [tracked(f, vars), at], (got) => {
      const { value, derivatives } = expected;
      const tolerance = ILL_CONDITIONED[id] ?? CLOSE;
      [value, ...derivatives].forEach((each, order) =>
        expectClose(got.orders[order], each, tolerance),
      );
      expectGradients(got.gradients, { value, gradient: derivatives[0] }, tolerance);
    });
  }

  for (const { id, f, vars, at, expected } of casesOf("derivatives", "multi")) {
    check(`${id}: both modes, a replay and the Hessian`, "multi", [tracked(f, vars), at], (got) => {
      expectGradients(got.gradients, expected, CLOSE);
      expectClose(got.hessian, expected.hessian, CLOSE);
    });
  }

  for (const { id, f, vars, at, expected } of casesOf("derivatives", "vector")) {
    check(`${id}: untracked, and the Jacobian`, "vector", [tracked(f, vars), at], (got) => {
      expectClose(got.value, expected.value, CLOSE);
      expectClose(got.jacobian, expected.jacobian, CLOSE);
    });
  }

  for (const [f, slope, at] of SLOPES) {
    const expected = { value: plain(f)(at), gradient: plain(slope)(at) };
    checkGradient(`${f} at ${at}`, tracked(f), [at], expected, { relative: 1e-14 });
  }

  for (const [f, at, value, slope] of [
    ["Math.pow(x, 2)", 0, 0, 0],
    ["Math.pow(x, 2)", -2, 4, -4],
    ["Math.tanh(x)", 800, 1, 0],
    ["3 / x", 2, 1.5, -0.75],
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
