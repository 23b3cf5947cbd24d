import { describe, expect, it } from "vitest";
import * as multivector from "../src/index";
import { sparse, written } from "./support";

const { createAlgebra, createDualMultivector, createMultivector } = multivector;
const plane = createAlgebra(2);
const a = [1, 2, 3, 4, 5, 6, 7, 8];

describe("making multivectors", () => {
  it("pads with zeros, and gives an empty array for too many coefficients", () => {
    expect([...createMultivector(plane, [1, 2])]).toEqual([1, 2, 0, 0]);
    expect([...createDualMultivector(plane, [1], [0, 2])]).toEqual([1, 0, 0, 0, 0, 2, 0, 0]);
    expect(createMultivector(plane, a)).toHaveLength(0);
    expect(createDualMultivector(plane, [], a)).toHaveLength(0);
  });

  it.each([[9], [-1], [1.5], [NaN], [1e9], [4, 4, 1], [2, -1], [2, 0, NaN]])(
    "fails with bad-size in the signature %j",
    (p, q, r) => {
      const algebra = createAlgebra(p, q, r);
      const empty = createMultivector(algebra);
      expect(algebra.size).toBe(0);
      expect(multivector.setZero(empty, algebra).code).toBe("bad-size");
      expect(multivector.exp(empty, empty, algebra).code).toBe("bad-size");
      expect(multivector.magnitude(empty, algebra)).toBeNaN();
    },
  );

  it.each([-1, 2, 0.5, NaN])("has no basis vector %d in the plane", (index) => {
    expect(multivector.setBasisVector(sparse(4), index, plane).code).toBe("bad-argument");
  });
});

describe("operations on coefficients", () => {
  it.each([
    ["setZero", [], [0, 0, 0, 0, 0, 0, 0, 0]],
    ["setScalar", [3], [3, 0, 0, 0]],
    ["setScalar", [[3, 2]], [3, 0, 0, 0, 2, 0, 0, 0]],
    ["setBasisVector", [1], [0, 0, 1, 0, 0, 0, 0, 0]],
    ["setConstant", [[1, 2, 3, 4]], [1, 2, 3, 4, 0, 0, 0, 0]],
    ["setVariables", [[5, 0]], [5, 0, 0, 0, 1, 1, 0, 0]],
    ["setDual", [[1, 2], [3]], [1, 2, 0, 0, 3, 0, 0, 0]],
    ["copy", [a], a],
    ["getCoefficient", [a, 2], [3, 7]],
    ["getCoefficient", [[1, 2, 3, 4], 2], [3, 0]],
    ["valuePart", [a], [1, 2, 3, 4]],
    ["derivativePart", [a], [5, 6, 7, 8]],
    ["derivativePart", [[1, 2, 3, 4]], [0, 0, 0, 0]],
    ["add", [a, [1, 1, 1, 1]], [2, 3, 4, 5, 5, 6, 7, 8]],
    ["subtract", [[1, 1, 1, 1], a], [0, -1, -2, -3, -5, -6, -7, -8]],
    ["scale", [a, [2, 10]], [2, 4, 6, 8, 20, 32, 44, 56]],
    ["scale", [[1, 2, 3, 4], 2], [2, 4, 6, 8]],
    ["reverse", [a], [1, 2, 3, -4, 5, 6, 7, -8]],
    ["gradeProjection", [a, 1], [0, 2, 3, 0, 0, 6, 7, 0]],
    ["gradeProjection", [a, 3], [0, 0, 0, 0, 0, 0, 0, 0]],
  ])("%s of %j", (name, inputs, expected) => {
    const operation = multivector[name];
    expect(written(expected.length, (out) => operation(out, ...inputs, plane))).toEqual(expected);
    expect(operation([0, 0, 0], ...inputs, plane).code).toBe("bad-size");
    if (inputs[0] !== a || expected.length !== a.length) return;
    const inPlace = [...a];
    operation(inPlace, inPlace, ...inputs.slice(1), plane);
    expect(inPlace).toEqual(expected);
  });

  it("write one coefficient and leave the others", () => {
    const out = [...a];
    multivector.setCoefficient(out, 1, [9, 10], plane);
    multivector.setCoefficient(out, 3, 11, plane);
    expect(multivector.setCoefficient(out, 4, 0, plane).code).toBe("bad-argument");
    expect(out).toEqual([1, 9, 3, 11, 5, 10, 7, 0]);
    expect(multivector.setCoefficient(sparse(4), 0, [1, 1], plane).code).toBe("bad-size");
  });

  it("find the highest grade among values and derivatives", () => {
    expect(multivector.grade(sparse(4), plane)).toBe(0);
    expect(multivector.grade([1, 0, 2, 0], plane)).toBe(1);
    expect(multivector.grade(sparse(8, { 7: 1 }), plane)).toBe(2);
    expect(multivector.grade([NaN, 0, 0, 0], plane)).toBeNaN();
  });
});
