import { expect } from "vitest";
import { casesOf, conformance, expectClose } from "../support";
import { geometricCall } from "./calls/multivector";

function constant(size: number, entries: Record<number, number>) {
  return { value: Array.from({ length: size }, (_, blade) => entries[blade] ?? 0), dual: [] };
}

function expectParts(got, expected) {
  expect(got.code).toBe("ok");
  expectClose(got.value, expected.value, { relative: 1e-12 });
  if (expected.dual.length > 0) expectClose(got.dual, expected.dual, { relative: 1e-12 });
}

conformance(new URL("./multivector.device.ts", import.meta.url), (check) => {
  const gives = (title, name, signature, operands, expected) =>
    check(title, "apply", [name, signature, ...operands], (got) => expectParts(got, expected));

  for (const c of casesOf("geometric")) {
    check(c.id, ...geometricCall(c), (got) => expectParts(got, c.expected));
  }

  for (const [title, left, right, product] of [
    ["e1 e2 is +e12", 1, 2, { 3: 1 }],
    ["e2 e1 is −e12", 2, 1, { 3: -1 }],
    ["a negative vector squares to −1", 2, 2, { 0: -1 }],
    ["a null vector squares to 0", 4, 4, {}],
  ] as const) {
    const factors = [constant(8, { [left]: 1 }), constant(8, { [right]: 1 })];
    gives(title, "geometricProduct", [1, 1, 1], factors, constant(8, product));
  }

  const [cos, sin] = [Math.cos(1), Math.sin(1)];
  for (const [title, a, expected] of [
    ["exp(0) is 1", {}, { 0: 1 }],
    ["exp(−10) keeps its digits", { 0: -10 }, { 0: 4.5399929762484854e-5 }],
    [
      "exp(e12 + e34) is two turns",
      { 3: 1, 12: 1 },
      { 0: cos * cos, 3: cos * sin, 12: cos * sin, 15: sin * sin },
    ],
  ] as const) {
    gives(title, "exp", [4, 0, 0], [constant(16, a)], constant(16, expected));
  }

  gives(
    "the inverse of 2 + e1, with its derivative",
    "inverse",
    [2, 0, 0],
    [{ value: [2, 1], dual: [1] }],
    {
      value: [2 / 3, -1 / 3, 0, 0],
      dual: [-5 / 9, 4 / 9, 0, 0],
    },
  );
  gives(
    "a vector is normalised, with its derivative",
    "normalize",
    [2, 0, 0],
    [{ value: [0, 3, 4], dual: [0, 1] }],
    {
      value: [0, 0.6, 0.8, 0],
      dual: [0, 0.128, -0.096, 0],
    },
  );
  check(
    "1 + e1 has no inverse",
    "apply",
    ["inverse", [2, 0, 0], constant(4, { 0: 1, 1: 1 })],
    (got) => expect(got.code).toBe("singular"),
  );
  check("NaN is reported", "apply", ["exp", [2, 0, 0], constant(4, { 3: NaN })], (got) =>
    expect(got.code).toBe("not-finite"),
  );
  gives(
    "a translator moves a point",
    "sandwich",
    [3, 0, 1],
    [constant(16, { 0: 1, 9: 1.5 }), constant(16, { 7: 1 })],
    constant(16, { 7: 1, 14: -3 }),
  );

  check(
    "the square of the scalar 2 has the value 4 and the slope 4",
    "differentiateSquare",
    [
      [2, 0, 0],
      [2, 0, 0, 0],
      [1, 0, 0, 0],
    ],
    (got) => expectParts(got, { value: [4, 0, 0, 0], dual: [4, 0, 0, 0] }),
  );
  check(
    "an exception passes through and leaves the algebra usable",
    "gradientAfterException",
    [],
    (got) => expect(got).toEqual(["sensor", "ok", [1, 0, 0, 0]]),
  );
  check(
    "a compiled product keeps the slopes of zero coefficients",
    "compiledSlopes",
    [[0, 0]],
    (got) => expect(got).toEqual([1, 2]),
  );
});
