import { termSizes } from "../../../test/conformance/calls/poly";
import { casesOf } from "../../../test/support/cases";
import { absoluteError, entrywiseError, relativeError } from "../errors";
import { conformanceDevice, type Row, rowsOf, type Study } from "../study";

interface Case<Expected, X = number> {
  p: number[];
  q: number[];
  x: X;
  expected: Expected;
}

interface Filled {
  code: string;
  out: number[];
}

/** The cases of a kind that have an answer. */
const answerable = <Each extends { expected: unknown }>(kind: string): Each[] =>
  casesOf<Each>("polynomials", kind).filter(({ expected }) => expected !== null);

const answer = ({ code, out }: Filled): unknown => (code === "ok" ? out : code);

function evaluationRow(): Row {
  const { worst } = rowsOf<Case<number[]>, Filled>(({ p, x, expected }) => [
    "fill",
    ["evaluateDerivatives", expected.length, p, x],
  ]);
  return worst(
    "Value and three derivatives, in ε × the sizes of the terms",
    answerable("evaluate"),
    ({ p, x, expected }, got) =>
      Math.max(
        ...expected.map(
          (value, order) =>
            absoluteError(got.out[order], value) / (Number.EPSILON * termSizes(p, x, order) || 1),
        ),
      ),
  );
}

function productRow(): Row {
  const { worst } = rowsOf<Case<number[]>, Filled>(({ p, q, expected }) => [
    "fill",
    ["multiply", expected.length, p, q],
  ]);
  return worst("Products", answerable("multiply"), (c, got) =>
    relativeError(answer(got), c.expected),
  );
}

function divisionRow(): Row {
  type Division = Record<"quotient" | "remainder", number[]>;
  const { worst } = rowsOf<Case<Division>, Division>(({ p, q }) => ["divide", [p, q]]);
  const errorOf = (got: number[], expected: number[]): number =>
    relativeError(
      got,
      got.map((_, power) => expected[power] ?? 0),
    );
  return worst("Quotients and remainders", answerable("divide"), ({ expected }, got) =>
    Math.max(errorOf(got.quotient, expected.quotient), errorOf(got.remainder, expected.remainder)),
  );
}

function rootsRow(): Row {
  type Roots = { code: string; re: number[]; im: number[] };
  const { worst } = rowsOf<Case<number[][]>, Roots>(({ p }) => ["roots", [p]]);
  return worst("Each root, repeated ones too", answerable("roots"), (c, { code, re, im }) =>
    entrywiseError(code === "ok" && re.map((part, i) => [part, im[i]]), c.expected),
  );
}

function fitRow(): Row {
  type Fit = { x: number[]; y: number[]; degree: number; expected: { coefficients: number[] } };
  const { worst } = rowsOf<Fit, Filled>(({ x, y, degree }) => ["fit", [x, y, degree]]);
  return worst("Each coefficient of a fit", answerable("fit"), (c, got) =>
    entrywiseError(answer(got), c.expected.coefficients),
  );
}

function thermocoupleRow(): Row {
  type Curve = Case<number[], number[]> & { exponential?: number[] };
  const { worst } = rowsOf<Curve, number[]>(({ p, x }) => ["values", [p, x]]);
  return worst("NIST's thermocouple curves", answerable("thermocouple"), (c, got) => {
    const [a0, a1, a2] = c.exponential ?? [0, 0, 0];
    const values = c.x.map((x, i) => got[i] + a0 * Math.exp(a1 * (x - a2) ** 2));
    return relativeError(values, c.expected);
  });
}

export function polynomialsStudy(): Study {
  const rows = [evaluationRow, productRow, divisionRow, rootsRow, fitRow, thermocoupleRow];
  return { device: conformanceDevice("poly"), rows: rows.map((make) => make()) };
}
