import { conformance, expectClose } from "../support";

const { E, LN2, LN10, PI, SQRT2, SQRT1_2 } = Math;
const MAX = Number.MAX_VALUE;
const ACOSH_2 = Math.log(2 + Math.sqrt(3));
const [SINH_1, COSH_1] = [(E - 1 / E) / 2, (E + 1 / E) / 2];

// Function, arguments and the result in closed form, in one line each.
// prettier-ignore
const CASES: [string, unknown[], number[]][] = [
  ["add", [[1, 2], [3, -5]], [4, -3]],
  ["subtract", [[1, 2], [3, -5]], [-2, 7]],
  ["multiply", [[1, 2], [3, -5]], [13, 1]],
  ["scale", [[1, 2], -1.5], [-1.5, -3]],
  ["negate", [[1, -2]], [-1, 2]],
  ["conjugate", [[1, -2]], [1, 2]],
  ["reciprocal", [[3, 4]], [0.12, -0.16]],
  ["reciprocal", [[3e-300, 4e-300]], [1.2e299, -1.6e299]],
  ["divide", [[13, 1], [3, -5]], [1, 2]],
  ["divide", [[MAX, MAX], [MAX, -MAX]], [0, 1]],
  ["divide", [[MAX, MAX], [1, 1]], [MAX, 0]],
  ["divide", [[5e-324, 1e-323], [1e-323, 5e-324]], [0.8, 0.6]],
  ["divide", [[1, 1], [1, 2 ** 1023]], [2 ** -1023, -(2 ** -1023)]],
  ["divide", [[2 ** 1023, 2 ** -1023], [2 ** 677, 2 ** -677]], [2 ** 346, -(2 ** -1008)]],
  ["divide", [[2 ** -347, 2 ** -54], [2 ** -1037, 2 ** -1058]], [2 ** 962 / (1 + 2 ** -42), 2 ** 983 / (1 + 2 ** -42)]],
  ["divide", [[1, 2], [Infinity, 1]], [0, 0]],
  ["sqrt", [[-3, 4]], [1, 2]],
  ["sqrt", [[-4, 0]], [0, 2]],
  ["sqrt", [[-4, -0]], [0, -2]],
  ["sqrt", [[0, 0]], [0, 0]],
  ["sqrt", [[-1, 1e-200]], [5e-201, 1]],
  ["sqrt", [[0, 5e-324]], [2 ** -537 * SQRT1_2, 2 ** -537 * SQRT1_2]],
  ["sqrt", [[-3 * 2 ** 1021, 2 ** 1023]], [2 ** 510 * SQRT2, 2 ** 511 * SQRT2]],
  ["exp", [[1, PI / 4]], [E * SQRT1_2, E * SQRT1_2]],
  ["exp", [[800, 0]], [Infinity, 0]],
  ["exp", [[710, PI / 4]], [Math.exp(709) * SQRT1_2 * E, Math.exp(709) * SQRT1_2 * E]],
  ["log", [[-1, 0]], [0, PI]],
  ["log", [[-1, -0]], [0, -PI]],
  ["log", [[0, 0]], [-Infinity, 0]],
  ["log", [[1, 1e-10]], [5e-21, 1e-10]],
  ["log", [[MAX, MAX]], [1024.5 * LN2, PI / 4]],
  ["log", [[5e-324, -5e-324]], [-1073.5 * LN2, -PI / 4]],
  ["pow", [[0, 1], [2, 0]], [-1, 0]],
  ["pow", [[0, 1], [0, 1]], [Math.exp(-PI / 2), 0]],
  ["pow", [[-8, 0], [1 / 3, 0]], [1, Math.sqrt(3)]],
  ["pow", [[0, 0], [0, 0]], [1, 0]],
  ["pow", [[0, 0], [0.5, 3]], [0, 0]],
  ["powi", [[1, 1], 21], [-1024, -1024]],
  ["powi", [[1, 1], -3], [-0.25, -0.25]],
  ["powi", [[0, 1], -(2 ** 31)], [1, 0]],
  ["sin", [[PI / 4, 1]], [SQRT1_2 * COSH_1, SQRT1_2 * SINH_1]],
  ["sin", [[2, 1e-200]], [Math.sin(2), 1e-200 * Math.cos(2)]],
  ["sin", [[0, 900]], [0, Infinity]],
  ["cos", [[PI / 4, 1]], [SQRT1_2 * COSH_1, -SQRT1_2 * SINH_1]],
  ["tan", [[PI / 4, 1]], [1 / Math.cosh(2), Math.tanh(2)]],
  ["tan", [[1, -800]], [0, -1]],
  ["sinh", [[-1, PI / 4]], [-SQRT1_2 * SINH_1, SQRT1_2 * COSH_1]],
  ["sinh", [[-64, 5e-324]], [-Math.sinh(64), 5e-324 * Math.cosh(64)]],
  ["cosh", [[-1, PI / 4]], [SQRT1_2 * COSH_1, -SQRT1_2 * SINH_1]],
  ["tanh", [[30, PI / 4]], [1, 2 * Math.exp(-60)]],
  ["asin", [[2, 0]], [PI / 2, ACOSH_2]],
  ["asin", [[-2, -0]], [-PI / 2, -ACOSH_2]],
  ["asin", [[0.6, 1e-200]], [Math.asin(0.6), 1.25e-200]],
  ["asin", [[MAX, MAX]], [PI / 4, 1025.5 * LN2]],
  ["acos", [[-2, 0]], [PI, -ACOSH_2]],
  ["acos", [[0, -0.75]], [PI / 2, LN2]],
  ["atan", [[0, 2]], [PI / 2, Math.log(3) / 2]],
  ["atan", [[1, 1e-200]], [PI / 4, 5e-201]],
  ["asinh", [[-0.75, 0]], [-LN2, 0]],
  ["acosh", [[-2, 0]], [ACOSH_2, PI]],
  ["acosh", [[0.5, -0]], [0, -PI / 3]],
  ["atanh", [[1, 0]], [Infinity, 0]],
  ["atanh", [[1, 2e-200]], [100 * LN10, PI / 4]],
  ["atanh", [[1e200, -1e200]], [5e-201, -PI / 2]],
];

/** Each part on its own scale: a tiny imaginary part is the slope in complex-step derivatives. */
function expectParts(got: number[], expected: number[]) {
  expected.forEach((part, i) => expectClose(got[i], part, { relative: 1e-15 }));
}

const show = (value: any) =>
  Array.isArray(value) ? `[${value.map(show)}]` : Object.is(value, -0) ? "-0" : value;

conformance(new URL("./complex.device.ts", import.meta.url), (check) => {
  for (const [name, args, expected] of CASES) {
    check(`${name} of ${args.map(show).join(" and ")}`, "inPlace", [name, ...args], (got) =>
      expectParts(got, expected),
    );
  }
  for (const size of [1, 1e-200, 1e200]) {
    check(`magnitude and phase at a size of ${size}`, "polar", [[-size, size]], (got) =>
      expectParts(got, [size * SQRT2, 0.75 * PI]),
    );
  }
  check("fromPolar", "fromPolar", [2, PI / 6], (got) => expectParts(got, [Math.sqrt(3), 1]));
});
