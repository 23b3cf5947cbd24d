import { createResult } from "microcalc/core";
import * as m from "microcalc/matrix";

const out = createResult();
// Larger than most cases, so that what earlier calls leave in it must not matter.
const work = m.createWorkspace(12, 12);

const vector = (length) => new Float64Array(length);
const flat = (rows) => new Float64Array(rows.reduce((all, row) => all.concat(row)));
const matrixOf = (rows) => m.createMatrix(rows.length, rows[0].length, flat(rows));
const outcome = (status, value) => (status.ok ? value : status.code);

const KERNELS = [
  {
    solve: m.mat2Solve,
    inverse: m.mat2Inverse,
    determinant: m.mat2Determinant,
    multiply: m.mat2Multiply,
  },
  {
    solve: m.mat3Solve,
    inverse: m.mat3Inverse,
    determinant: m.mat3Determinant,
    multiply: m.mat3Multiply,
  },
  {
    solve: m.mat4Solve,
    inverse: m.mat4Inverse,
    determinant: m.mat4Determinant,
    multiply: m.mat4Multiply,
  },
];

// Each of these gives a result for every way there is to solve its kind of case.

export function solve(a, b) {
  const n = b.length;
  const [x, kept, unrolled] = [vector(n), vector(n), vector(n)];
  const lu = m.createLU(n);
  const factored = m.factorLU(lu, matrixOf(a));
  const results = [
    outcome(m.solve(x, matrixOf(a), b, work), x),
    outcome(factored.ok ? m.solveLU(kept, lu, b) : factored, kept),
  ];
  if (n > 1 && n < 5) results.push(outcome(KERNELS[n - 2].solve(unrolled, flat(a), b), unrolled));
  return results;
}

export function determinant(a) {
  const n = a.length;
  const results = [outcome(m.determinant(out, matrixOf(a), work), out.value)];
  if (n > 1 && n < 5) results.push(KERNELS[n - 2].determinant(flat(a)));
  return results;
}

export function inverse(rows) {
  const [n, a, data] = [rows.length, matrixOf(rows), flat(rows)];
  const results = [outcome(m.inverse(a, a, work), a.data)];
  if (n > 1 && n < 5) results.push(outcome(KERNELS[n - 2].inverse(data, data), data));
  return results;
}

export function cholesky(rows) {
  const a = matrixOf(rows);
  return [outcome(m.cholesky(a, a, work), a.data)];
}

export function leastSquares(a, b) {
  const n = a[0].length;
  const [x, streamed, fit] = [vector(n), vector(n), m.createRowFit(n)];
  a.forEach((row, i) => m.addRow(fit, row, b[i]));
  return [
    outcome(m.leastSquares(x, matrixOf(a), b, work), x),
    outcome(m.solveRowFit(streamed, fit), streamed),
  ];
}

export function symmetricEigenvalues(a) {
  const values = vector(a.length);
  return [outcome(m.symmetricEigenvalues(values, matrixOf(a), work), values)];
}

export function singularValues(a) {
  const values = vector(Math.min(a.length, a[0].length));
  return [outcome(m.singularValues(values, matrixOf(a), work), values)];
}

export function expm(rows) {
  const a = matrixOf(rows);
  return [outcome(m.exponential(a, a, work), a.data)];
}

export function products(left, right) {
  const [a, b] = [matrixOf(left), matrixOf(right)];
  const byColumn = m.createMatrix(a.rows, a.cols, undefined, { order: "column" });
  m.copy(byColumn, a);
  const dirty = m.createWorkspace(a.cols + 2, b.cols);
  const junk = m.createMatrix(a.cols + 2, b.cols, vector((a.cols + 2) * b.cols).fill(NaN));
  m.leastSquares(vector(b.cols), junk, vector(a.cols + 2), dirty);
  const product = (first, workspace?) => {
    const c = m.createMatrix(a.rows, b.cols);
    return outcome(m.multiply(c, first, b, workspace), c.data);
  };
  const results = [
    product(a),
    product(a, m.createWorkspace(b.rows, b.cols)),
    product(a, dirty),
    product(byColumn, dirty),
  ];
  if (a.rows === a.cols && a.cols === b.cols) {
    const data = flat(left);
    results.push(KERNELS[a.rows - 2].multiply(data, data, b.data));
    results.push(outcome(m.multiply(a, a, b, work), a.data));
  }
  return results;
}

export function sharing() {
  const memory = vector(8);
  const at = (start) => m.createMatrix(2, 2, new Float64Array(memory.buffer, 8 * start, 4));
  const [a, twin] = [m.createMatrix(2, 2), m.createMatrix(2, 2)];
  const large = matrixOf([[1e20]]);
  return [
    m.multiply(twin, a, a).code,
    m.multiply(at(4), at(0), at(0)).code,
    m.multiply(at(3), at(0), at(0)).code,
    m.add(a, a, m.createTranspose(a)).code,
    m.multiply(m.createMatrix(1, 1, new Float32Array(1)), large, large, work).code,
  ];
}

/** The factors of each decomposition, and what follows from the singular values. */
export function decompositions(rows) {
  const a = matrixOf(rows);
  const k = Math.min(a.rows, a.cols);
  const [q, r, order] = [m.createMatrix(a.rows, k), m.createMatrix(k, a.cols), vector(a.cols)];
  const [u, values, v] = [m.createMatrix(a.rows, k), vector(k), m.createMatrix(a.cols, k)];
  const [gram, eigenvalues] = [m.createMatrix(a.cols, a.cols), vector(a.cols)];
  const pseudo = m.createMatrix(a.cols, a.rows);
  m.multiply(gram, m.createTranspose(a), a);
  return {
    qr: outcome(m.qr(q, r, order, a, work), [q.data, r.data, order]),
    svd: outcome(m.svd(u, values, v, a, work), [u.data, values, v.data]),
    eigen: outcome(m.symmetricEigen(eigenvalues, gram, gram, work), [eigenvalues, gram.data]),
    pseudo: outcome(m.pseudoInverse(pseudo, a, work), pseudo.data),
    rank: outcome(m.rank(out, a, work), out.value),
  };
}

export function condition(a) {
  const lu = m.createLU(a.length);
  m.factorLU(lu, matrixOf(a));
  return outcome(m.conditionLU(out, lu), out.value);
}

/** Euler angles, after a trip through every other form of the rotation. */
export function roundTrip(roll, pitch, yaw) {
  const q = m.quatFromEuler(vector(4), roll, pitch, yaw);
  const axis = vector(3);
  m.quatFromMatrix(q, m.quatToMatrix(vector(9), q));
  m.quatFromAxisAngle(q, axis, m.quatToAxisAngle(axis, q));
  m.quatSlerp(q, [1, 0, 0, 0], q, 0.5);
  return m.quatToEuler(axis, m.quatMultiply(q, q, q));
}
