import { expect } from "vitest";
import { casesOf, type Check, code, conformance, expectClose } from "../support";
import { termSizes } from "./calls/poly";

const { EPSILON } = Number;
const padded = (p: number[], length: number) => Array.from({ length }, (_, i) => p[i] ?? 0);

function evaluation(check: Check) {
  for (const c of casesOf("polynomials", "evaluate")) {
    const allowed = (order: number) => ({ absolute: 4 * EPSILON * termSizes(c.p, c.x, order) });
    check(c.id, "values", [c.p, [c.x]], (got) => expectClose(got, c.expected[0], allowed(0)));
    check(`${c.id}, with derivatives`, "fill", ["evaluateDerivatives", 4, c.p, c.x], (got) => {
      expect(got.code).toBe("ok");
      c.expected.forEach((value, order) => expectClose(got.out[order], value, allowed(order)));
    });
  }
  for (const c of casesOf("polynomials", "thermocouple")) {
    const [a0, a1, a2] = c.exponential ?? [0, 0, 0];
    check(c.id, "values", [c.p, c.x], (got) =>
      c.x.forEach((x, i) => {
        const value = got[i] + a0 * Math.exp(a1 * (x - a2) ** 2);
        expectClose(value, c.expected[i], { absolute: 4 * EPSILON * termSizes(c.p, x, 0) });
        expectClose(value, c.table[i], { absolute: c.tableTolerance });
      }),
    );
  }
}

function algebra(check: Check) {
  const fills = (title: string, name: string, inputs: unknown[], expected: number[]) =>
    check(title, "fill", [name, expected.length + 1, ...inputs], (got) => {
      expect(got.code).toBe("ok");
      expectClose(got.out, [...expected, 0], { relative: 2 * EPSILON });
    });
  for (const c of casesOf("polynomials", "multiply"))
    fills(c.id, "multiply", [c.p, c.q], c.expected);
  const [p, q] = [
    [2, -3, 1],
    [1, 2],
  ];
  fills("sum", "add", [p, q], [3, -1, 1]);
  fills("difference", "subtract", [q, p], [-1, 5, -1]);
  fills("multiple", "scale", [p, 0.5], [1, -1.5, 0.5]);
  fills("composition", "compose", [p, q], [0, -2, 4]);
  fills("derivative", "differentiate", [p], [-3, 2]);
  fills("antiderivative", "integrate", [p, 5], [5, 2, -1.5, 1 / 3]);
  for (const c of casesOf("polynomials", "divide")) {
    check(c.id, "divide", [c.p, c.q], (got) => {
      expect(got.code).toBe(c.expected ? "ok" : "singular");
      for (const part of Object.keys(c.expected ?? {})) {
        expectClose(got[part], padded(c.expected[part], got[part].length), { relative: 1e-15 });
      }
    });
  }
  check(
    "typed arrays are told apart by their memory, not their contents",
    "inPlace",
    [p],
    (got) => {
      expect(got.codes).toEqual(["ok", "ok", "aliased", "aliased"]);
      expectClose([got.a, got.rest], [padded(p, 6), padded([], 3)]);
    },
  );
  check("text", "text", [[2.5, -1, 0, -3]], (got) => expect(got).toBe("-3*x^3 - x + 2.5"));
}

function rootsAndFits(check: Check) {
  for (const c of casesOf("polynomials", "roots")) {
    check(c.id, "roots", [c.p], (got) => {
      expect(got.code).toBe(c.expected ? "ok" : "singular");
      expect(got.re).toHaveLength(c.expected?.length ?? 0);
      // Far tighter than the sensitivity, since the coefficients are taken as exact.
      c.expected?.forEach((root, i) => {
        expectClose([got.re[i], got.im[i]], root, { relative: 2 * EPSILON });
        expect(got.im[i] === 0).toBe(root[1] === 0);
      });
    });
  }
  for (const c of casesOf("polynomials", "fit")) {
    check(c.id, "fit", [c.x, c.y, c.degree], (got) => {
      expect(got.code).toBe(c.expected ? "ok" : "singular");
      if (!c.expected) return;
      const relative = Math.min(32 * EPSILON * c.cond, 1e-9);
      c.expected.coefficients.forEach((value, i) => expectClose(got.out[i], value, { relative }));
      const absolute = (4 * EPSILON * Math.hypot(...c.y)) ** 2;
      expectClose(got.rss, c.expected.rss, { relative: 1e-11, absolute });
    });
  }
}

function chebyshev(check: Check) {
  const xs = [1, 1.1, 1.77, 2.5, 3];
  const logarithm = code("function (x) { return Math.log(x); }");
  check("a series of log x", "approximate", [logarithm, 1, 3, { relTol: 1e-8 }, xs], (got) => {
    expect(got.code).toBe("ok");
    expect(got.error).toBeLessThanOrEqual(1e-8 * Math.log(3));
    expectClose(got.at, xs.map(Math.log), { absolute: got.error });
  });
  const kink = code("function (x) { return Math.abs(x - 1.77); }");
  check("a kink is reported", "approximate", [kink, 1, 3, { maxDegree: 8 }, xs], (got) => {
    expect(got.code).toBe("no-convergence");
    expectClose(
      got.at,
      xs.map((x) => Math.abs(x - 1.77)),
      { absolute: Math.min(got.error, 0.1) },
    );
  });
  check("an approximator survives nesting and a throw", "approximateAfterThrow", [], (got) => {
    expect(got.codes).toEqual(["busy", "sensor", "ok"]);
    expectClose(got.series, [0, 0, 1], { absolute: 1e-13 });
  });
}

function severalVariables(check: Check) {
  const [a, s, c] = [Math.atan(2), Math.sinh(0.5), Math.cosh(-1)];
  check("gradient", "terms", [[[3, "atan", "sinh", "cosh"]], [2, 0.5, -1]], (got) => {
    expect(got.code).toBe("ok");
    const expected = [0.6 * s * c, 3 * a * Math.cosh(0.5) * c, 3 * a * s * Math.sinh(-1)];
    expectClose(got.gradient, expected, { relative: 4 * EPSILON });
  });
  // x·sin y + 2, and x·sin y − cos x
  // prettier-ignore
  const [p, q] = [[[1, 1, "sin"], [2, 0, 0]], [[1, 1, "sin"], [-1, "cos", 0]]];
  const [left, right] = [3 * Math.sin(0.5) + 2, 3 * Math.sin(0.5) - Math.cos(3)];
  const product = "x^2*sin(y)^2 - x*cos(x)*sin(y) + 2*x*sin(y) - 2*cos(x)";
  for (const [name, text, value] of [
    ["addTerms", "2*x*sin(y) + 2 - cos(x)", left + right],
    ["subtractTerms", "cos(x) + 2", left - right],
    ["multiplyTerms", product, left * right],
  ] as const) {
    check(name, "combine", [name, p, q, [3, 0.5]], (got) => {
      expect(got).toMatchObject({ code: "ok", text });
      expectClose(got.value, value, { relative: 4 * EPSILON });
    });
  }
}

conformance(new URL("./poly.device.ts", import.meta.url), (check) => {
  for (const part of [evaluation, algebra, rootsAndFits, chebyshev, severalVariables]) part(check);
});
