import { expect } from "vitest";
import { casesOf, type Check, type CheckAll, conformance, expectClose } from "../support";
import {
  evaluationRatio,
  integralCall,
  misleads,
  scipyIsRight,
  scipyMisleads,
  scipySolves,
  solves,
} from "./calls/integrate";
import { scalarFunction as scalar } from "./formulas";

function expectValue(got, expected, relative = 1e-10) {
  expect(got.code).toBe("ok");
  expectClose(got.value, expected, { relative });
}

function checkAgainstScipy(check: Check, checkAll: CheckAll) {
  const cases = casesOf("integrals", "1d");
  for (const c of cases) {
    if (c.expected === null) {
      check(`${c.id} is not ok`, ...integralCall(c), (got) => expect(got.ok).toBe(false));
    } else if (scipyIsRight(c)) {
      check(c.id, ...integralCall(c), (got) => {
        expect(got.code).toBe("ok");
        expectClose(got.value, c.expected, { relative: 1e-10, absolute: c.expected ? 0 : 1e-15 });
        expectClose(got.value, c.expected, { absolute: got.error });
      });
    }
  }
  const calls = cases.map(integralCall);
  checkAll("solves as many as SciPy's quad", calls, (results) => {
    const solved = cases.filter((c, index) => solves(c, results[index]));
    expect(solved.length).toBeGreaterThanOrEqual(cases.filter(scipySolves).length);
  });
  checkAll("marks no more wrong answers ok than SciPy's quad", calls, (results) => {
    const wrong = cases.filter((c, index) => misleads(c, results[index]));
    expect(wrong.length).toBeLessThanOrEqual(cases.filter(scipyMisleads).length);
  });
  for (const [which, chosen] of [
    ["all cases", cases],
    ["those it solves", cases.filter(scipySolves)],
  ] as const) {
    checkAll(
      `takes no more evaluations than SciPy's quad on ${which}`,
      chosen.map(integralCall),
      (results) => expect(evaluationRatio(chosen, results)).toBeLessThanOrEqual(1),
    );
  }
}

function checkMultiple(check: Check) {
  for (const c of casesOf("integrals", "2d", "3d")) {
    check(c.id, ...integralCall(c), (got) => expectValue(got, c.expected));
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
