import { expect } from "vitest";
import { casesOf, conformance, expectClose } from "../support";
import { scalarField, scalarFunction } from "./formulas";

const SMOOTH_TOLERANCES = [1e-11, 1e-9, 1e-7, 1e-5];

const singles = casesOf("derivatives", "single");
const indexes = (c) => c.wrt.map((name) => c.vars.indexOf(name));
const closures = (c) => c.f.map((formula) => scalarField(formula, c.vars));
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

function expectFilled(got, expected, relative: number) {
  expect(got.code).toBe("ok");
  // A gradient of zeros has no largest entry to be relative to.
  const isZero = expected.flat().every((each) => each === 0);
  expectClose(got.out, expected, isZero ? { absolute: relative } : { relative });
  expectClose(got.out, expected, { absolute: 10 * got.error });
}

conformance(new URL("./derivative.device.ts", import.meta.url), (check, checkAll) => {
  for (const c of singles) {
    c.expected.derivatives.forEach((expected, index) => {
      check(
        `${c.id}, order ${index + 1}`,
        "derivative",
        [scalarFunction(c.f), c.at[0], index + 1],
        (got) => {
          expect(got.code).toBe("ok");
          expectClose(got.value, expected, { absolute: 10 * got.error });
          if (c.tag !== "smooth") return;
          const relative = SMOOTH_TOLERANCES[index];
          expectClose(got.value, expected, expected ? { relative } : { absolute: relative });
        },
      );
    });
  }

  const hard = singles.filter((c) => c.tag !== "smooth");
  checkAll(
    "nine in ten hard first derivatives are within 1e-8",
    hard.map((c) => ["derivative", [scalarFunction(c.f), c.at[0], 1]]),
    (results) => {
      const missed = hard.filter(
        (c, i) => !(Math.abs(results[i].value / c.expected.derivatives[0] - 1) <= 1e-8),
      );
      expect(missed.length, missed.map((c) => c.id).join()).toBeLessThanOrEqual(hard.length / 10);
    },
  );

  for (const c of casesOf("derivatives", "multi")) {
    const args = [scalarField(c.f, c.vars), c.at];
    check(`${c.id}, gradient`, "gradient", args, (got) =>
      expectFilled(got, c.expected.gradient, 1e-11),
    );
    check(`${c.id}, Hessian`, "hessian", args, (got) =>
      expectFilled(got, c.expected.hessian, 1e-9),
    );
  }

  for (const c of [...casesOf("derivatives", "vector"), ...casesOf("examples", "jacobian")]) {
    const expected = c.expected.jacobian ?? c.expected;
    check(`${c.id}, Jacobian`, "jacobian", [closures(c), c.at], (got) =>
      expectFilled(got, expected, 1e-11),
    );
    check(`${c.id}, with a fixed step`, "jacobian", [closures(c), c.at, { step: 1e-5 }], (got) =>
      expectFilled(got, expected, 1e-8),
    );
  }

  for (const c of casesOf("examples", "jacobian")) {
    check("a list's Jacobian by column", "columnMajorOfList", [closures(c), c.at], (got) =>
      expectFilled(got, transposed(c.expected), 1e-11),
    );
  }

  for (const c of casesOf("examples", "hessian")) {
    const args = [scalarField(c.f, c.vars), c.at];
    check(c.id, "hessian", args, (got) => expectFilled(got, c.expected, 1e-9));
    for (const method of ["central", "backward"]) {
      check(
        `${c.id}, with a fixed ${method} step`,
        "hessian",
        [...args, { method, step: 2e-5 }],
        (got) => expectFilled(got, c.expected, 1e-4),
      );
    }
  }

  for (const c of casesOf("examples", "gradient")) {
    const args = [scalarField(c.f, c.vars), c.at];
    check(c.id, "gradient", args, (got) => expectFilled(got, c.expected.gradient, 1e-11));
    check(`${c.id}, forward`, "gradient", [...args, { method: "forward" }], (got) =>
      expectFilled(got, c.expected.gradient, 1e-9),
    );
    check(`${c.id}, with a fixed step`, "gradient", [...args, { step: 1e-5 }], (got) =>
      expectFilled(got, c.expected.gradient, 1e-8),
    );
  }

  for (const c of casesOf("examples", "derivative")) {
    const relative = SMOOTH_TOLERANCES[c.wrt.length - 1];
    const [name, ...args] = c.complex
      ? ["complexMixed", c.at, indexes(c)]
      : ["mixed", scalarField(c.f, c.vars), c.at, indexes(c)];
    check(c.id, name, args, (got) => {
      expect(got.code).toBe("ok");
      expectClose(c.complex ? [got.re, got.im] : got.value, c.expected, { relative });
    });
  }

  for (const c of casesOf("examples", "linearApproximation", "quadraticApproximation")) {
    const args = [c.kind === "quadraticApproximation", scalarField(c.f, c.vars), c.at, c.probe];
    check(c.id, "model", args, ({ code, made, prediction, goodness, actual }) => {
      const { value, gradient, hessian = [] } = c.expected;
      expect(code).toBe("ok");
      expectClose(
        [made.value, made.gradient, made.hessian ?? [], prediction],
        [value, gradient, hessian, c.expected.prediction],
        { absolute: c.tolerance },
      );
      const miss = Math.abs(actual - c.expected.prediction);
      expectClose([goodness.rmse, goodness.mae], [miss / Math.SQRT2, miss / 2], {
        absolute: c.tolerance,
      });
    });
  }

  check("the complex logarithm", "complexLog", [2, 2], ([second, stepped]) => {
    expectClose([second.re, second.im], [0, 1 / 8], { relative: 1e-9 });
    expectClose(stepped.value, 0.5, { relative: 1e-15 });
  });

  for (const [formula, x, code] of [
    ["Math.abs(x - 1)", 1, "no-convergence"],
    ["x < 0 ? 0 : 1", 0, "no-convergence"],
    ["Math.log(x)", -1, "not-finite"],
    ["undefined", 1, "not-finite"],
  ] as const) {
    check(`${formula} at ${x} is ${code}`, "derivative", [scalarFunction(formula), x, 1], (got) =>
      expect(got.code).toBe(code),
    );
  }

  check("an exception leaves the differentiator usable", "afterException", [], (got) =>
    expect(got).toEqual(["stop", "ok"]),
  );
});
