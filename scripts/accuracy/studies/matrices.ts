import {
  conditionOf,
  matrixCall,
  type MatrixCase,
  refusalOf,
} from "../../../test/conformance/calls/matrix";
import { casesOf } from "../../../test/support/cases";
import { relativeError } from "../errors";
import { conformanceDevice, rowsOf, type Study } from "../study";

const GROUPS: [title: string, ...kinds: string[]][] = [
  ["Solve, inverse, determinant", "solve", "inverse", "determinant"],
  ["Cholesky", "cholesky"],
  ["Least squares, whole and by rows", "leastSquares"],
  ["Eigenvalues and singular values", "symmetricEigenvalues", "singularValues"],
  ["Exponential", "expm"],
];

const isRegular = ({ expected }: MatrixCase): boolean => expected !== null && expected !== 0;

function errorOf(c: MatrixCase, methods: unknown[]): number {
  const errors = methods.map((got) => relativeError(got, c.expected));
  return Math.max(...errors) / (conditionOf(c) * Number.EPSILON);
}

export function matricesStudy(): Study {
  const { worst, count } = rowsOf<MatrixCase, unknown[]>(matrixCall);
  const regular = GROUPS.map(([title, ...kinds]) =>
    worst(title, casesOf<MatrixCase>("matrices", ...kinds).filter(isRegular), errorOf),
  );
  const refused = count(
    "Singular or indefinite: found so",
    casesOf<MatrixCase>("matrices").filter((c) => !isRegular(c)),
    (c, methods) => methods.every((got) => got === refusalOf(c)),
  );
  return { device: conformanceDevice("matrix"), rows: [...regular, refused] };
}
