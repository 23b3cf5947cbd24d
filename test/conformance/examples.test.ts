import { expect, test } from "vitest";
import { casesOf, conformance, expectClose } from "../support";
import { partsLike, routeOf } from "./calls/examples";

const EXACT_METHOD = { relative: 1e-15 };
const INTEGRAL = { relative: 1e-14 };
const BY_ORDER = [{ relative: 1e-11 }, { relative: 1e-9 }, { relative: 1e-7 }];

function toleranceOf({ kind, wrt, tolerance }) {
  const byKind = {
    evaluate: { absolute: Math.min(tolerance, 2e-14) },
    gradient: EXACT_METHOD,
    product: EXACT_METHOD,
    integral: INTEGRAL,
    repeatedIntegral: INTEGRAL,
    derivative: BY_ORDER[wrt?.length - 1],
    hessian: BY_ORDER[1],
    quadraticApproximation: { absolute: 1e-9 },
    lineIntegral: { absolute: 1e-9 },
    flux: { absolute: 1e-9 },
  };
  return byKind[kind] ?? BY_ORDER[0];
}

conformance(
  new URL("./examples.device.ts", import.meta.url),
  (check) => {
    for (const c of casesOf("examples")) {
      const { call, answers } = routeOf(c);
      check(c.id, ...call(c), (got) => {
        expect(answers(got).length).toBeGreaterThan(0);
        for (const answer of answers(got)) {
          const expected = partsLike(c.expected, c.expected);
          expectClose(partsLike(answer, c.expected), expected, toleranceOf(c));
        }
        if ("nested" in c) {
          const [textbook] = answers(got.slice(1));
          expectClose(textbook, c.nested, INTEGRAL);
        }
      });
    }
  },
  { also: ["cortex-m4"] },
);

test("an example of a kind that nothing runs is an error", () => {
  expect(() => routeOf({ ...casesOf("examples")[0], kind: "limit" })).toThrow(/Nothing runs/);
});
