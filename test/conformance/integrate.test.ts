import { expect } from "vitest";
import { casesOf, type Check, type CheckAll, code, conformance, expectClose } from "../support";

const scalar = (body: string) => code(`function (x) { return ${body}; }`);

function field(vars: string[], body: string) {
  const locals = vars.map((name, index) => `${name} = v[${index}]`);
  return code(`function (v) { var ${locals}; return ${body}; }`);
}

/** The complex examples are all multiples of x. */
function complexMultiple(body: string) {
  const [, factor] = /^(\d+)\*x$/.exec(body)!;
  return code(`function (out, z) { out.re = ${factor} * z.re; out.im = ${factor} * z.im; }`);
}

function expectValue(got, expected, relative = 1e-10) {
  expect(got.code).toBe("ok");
  expectClose(Array.isArray(expected) ? [got.re, got.im] : got.value, expected, { relative });
}

function checkAgainstScipy(check: Check, checkAll: CheckAll) {
  const cases = casesOf("integrals", "1d");
  const calls = cases.map((c) => ["single", [scalar(c.f), ...c.limits[0]]] as const);
  const isRight = (c, value) =>
    c.expected !== null && Math.abs(value - c.expected) <= (1e-10 * Math.abs(c.expected) || 1e-15);
  const scipyIsRight = (c) => c.expected !== null && (c.scipy.relError ?? 0) <= 1e-10;
  const scipySolves = (c) => scipyIsRight(c) && !c.scipy.warned;

  cases.forEach((c, index) => {
    if (c.expected === null) {
      check(`${c.id} is not ok`, "single", [...calls[index][1]], (got) =>
        expect(got.ok).toBe(false),
      );
    } else if (scipyIsRight(c)) {
      check(c.id, "single", [...calls[index][1]], (got) => {
        expect(got.code).toBe("ok");
        expectClose(got.value, c.expected, { relative: 1e-10, absolute: c.expected ? 0 : 1e-15 });
        expectClose(got.value, c.expected, { absolute: got.error });
      });
    }
  });
  checkAll("solves as many as SciPy's quad", calls, (results) => {
    const solved = cases.filter(
      (c, index) => results[index].ok && isRight(c, results[index].value),
    );
    expect(solved.length).toBeGreaterThanOrEqual(cases.filter(scipySolves).length);
  });
  checkAll("marks no more wrong answers ok than SciPy's quad", calls, (results) => {
    const wrong = cases.filter(
      (c, index) => results[index].ok && !isRight(c, results[index].value),
    );
    expect(wrong.length).toBeLessThanOrEqual(
      cases.filter((c) => !c.scipy.warned && !scipyIsRight(c)).length,
    );
  });
  for (const [which, counts] of [
    ["all cases", () => true],
    ["those it solves", scipySolves],
  ] as const) {
    checkAll(`takes no more evaluations than SciPy's quad on ${which}`, calls, (results) => {
      // The empty range takes none, which would make any geometric mean 0.
      const logs = cases.flatMap((c, index) =>
        counts(c) && results[index].evaluations
          ? [Math.log(results[index].evaluations / c.scipy.evals)]
          : [],
      );
      expect(Math.exp(logs.reduce((a, b) => a + b) / logs.length)).toBeLessThanOrEqual(1);
    });
  }
}

function checkMultiple(check: Check) {
  for (const c of casesOf("integrals", "2d", "3d")) {
    const limits = (end) =>
      c.limits.map((pair) =>
        typeof pair[end] === "string" ? field(c.vars, pair[end]) : pair[end],
      );
    check(c.id, "multiple", [field(c.vars, c.f), limits(0), limits(1)], (got) =>
      expectValue(got, c.expected),
    );
  }
}

function checkExamples(check: Check) {
  for (const c of casesOf("examples", "integral", "repeatedIntegral")) {
    const [lower, upper] = [0, 1].map((end) => c.limits.map((pair) => pair[end]).reverse());
    const verify = (got) => expectValue(got, c.expected, 1e-14);
    const verifyBoth = ([box, textbook]) => {
      verify(box);
      expectValue(textbook, c.nested, 1e-14);
    };
    if (c.kind === "repeatedIntegral") {
      const fixed = c.vars.slice(1).map((name, index) => `var ${name} = ${c.at[index + 1]};`);
      const f = c.complex
        ? complexMultiple(c.f)
        : code(`function (x) { ${fixed.join(" ")} return ${c.f}; }`);
      check(c.id, c.complex ? "repeatedComplex" : "repeated", [f, lower, upper], verifyBoth);
    } else if (c.complex) {
      check(c.id, "singleComplex", [complexMultiple(c.f), lower[0], upper[0]], verify);
    } else {
      const over = c.over.map((name) => c.vars.indexOf(name)).reverse();
      check(c.id, "partial", [field(c.vars, c.f), c.at ?? [0], over, lower, upper], verify);
    }
  }
}

function checkFixedRules(check: Check) {
  for (const c of casesOf("gauss")) {
    check(c.id, "rule", [c.kind, c.order], (got) => {
      expect(got.nodes).toHaveLength(c.order);
      c.expected.nodes.forEach((node, index) => {
        expectClose(got.nodes[index], node, { relative: 2e-14 });
        expectClose(got.weights[index], c.expected.weights[index], { relative: 1e-13 });
      });
    });
  }
  for (const [kind, order, relative] of [
    ["legendre", 8, 1e-14],
    ["hermite", 24, 1e-7],
    ["laguerre", 24, 1e-7],
  ] as const) {
    check(
      `a ${kind} rule takes a finite range`,
      "gauss",
      [scalar("Math.exp(x)"), 0, 1, kind, order],
      (got) => expectValue(got, Math.E - 1, relative),
    );
  }
  check("Newton-Cotes rules on a quartic", "newtonCotes", [scalar("x*x*x*x"), 0, 4, 4], (got) =>
    [226, 616 / 3, 1024 / 5].forEach((value, index) => expectValue(got[index], value, 1e-15)),
  );
  check(
    "uneven samples of a parabola",
    "sampled",
    [
      [0, 1, 9, 16],
      [0, 1, 3, 4],
    ],
    (got) => {
      expect(got.streamed).toBe(23);
      expectValue(got.trapezoid, 23, 0);
      expectValue(got.simpson, 64 / 3, 1e-15);
    },
  );
}

conformance(new URL("./integrate.device.ts", import.meta.url), (check, checkAll) => {
  checkAgainstScipy(check, checkAll);
  checkMultiple(check);
  checkExamples(check);
  checkFixedRules(check);
  check("break points", "piecewise", [scalar("Math.floor(x)"), [0, 1, 2, 3]], (got) =>
    expectValue(got, 3),
  );
  check(
    "NaN inside the range is not summed",
    "single",
    [scalar("x > 0.9 ? NaN : x"), 0, 1],
    (got) => expect(got.code).toBe("not-finite"),
  );
  check(
    "an exception passes through, and the workspace still works",
    "afterException",
    [],
    (got) => {
      expect(got[0]).toBe(2);
      expectValue(got[1], 2);
      expectValue(got[2], 2);
    },
  );
});
