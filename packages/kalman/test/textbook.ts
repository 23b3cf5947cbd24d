// The filter's equations as books print them, on arrays of rows.
import { apply, identity, type Rows, table, times, transposed } from "../../matrix/test/support";

export const plus = (a: Rows, b: Rows, sign = 1) =>
  table(a.length, a[0].length, (i, j) => a[i][j] + sign * b[i][j]);
export const sandwich = (a: Rows, p: Rows) => times(a, times(p, transposed(a)));

function inverted(definite: Rows): Rows {
  const n = definite.length;
  let rows = definite.map((row, i) => [...row, ...identity(n)[i]]);
  for (let k = 0; k < n; k++) {
    const pivot = rows[k].map((x) => x / rows[k][k]);
    rows = rows.map((row, i) => (i === k ? pivot : row.map((x, j) => x - row[k] * pivot[j])));
  }
  return rows.map((row) => row.slice(n));
}

export function textbookUpdate(x: number[], p: Rows, z: number[], h: Rows, r: Rows) {
  const weights = inverted(plus(sandwich(h, p), r));
  const gain = times(p, times(transposed(h), weights));
  const residual = plus([z], [apply(h, x)], -1);
  return {
    x: plus([x], [apply(gain, residual[0])])[0],
    p: plus(p, times(gain, times(h, p)), -1),
    mismatch: sandwich(residual, weights)[0][0],
  };
}
