import { expect } from "vitest";
import { diagonal, identity, table, times, transposed } from "../../packages/matrix/test/support";
import { casesOf, conformance, expectClose } from "../support";
import { conditionOf, matrixCall, refusalOf } from "./calls/matrix";

/** The small multiple of condition number × machine epsilon that every case must keep to. */
const MULTIPLE = 8;

const shaped = (data: number[], cols: number) =>
  table(data.length / cols, cols, (i, j) => data[i * cols + j]);

conformance(new URL("./matrix.device.ts", import.meta.url), (check) => {
  for (const c of casesOf("matrices")) {
    check(c.id, ...matrixCall(c), (results) => {
      for (const got of results) {
        if (c.expected === null) expect(got).toBe(refusalOf(c));
        else if (c.expected === 0) expectClose(got, 0);
        else expectClose(got, c.expected, { relative: MULTIPLE * conditionOf(c) * Number.EPSILON });
      }
    });
  }

  for (const [rows, inner, cols] of [
    [2, 2, 2],
    [3, 3, 3],
    [4, 4, 4],
    [1, 1, 5],
    [3, 6, 9],
    [5, 7, 4],
  ]) {
    const a = table(rows, inner, (i, j) => ((i * 7 + j * j) % 11) - 4.5);
    const b = table(inner, cols, (i, j) => ((i * 3 + j * 5) % 13) - 6);
    check(`multiplies ${rows}×${inner} by ${inner}×${cols}`, "products", [a, b], (results) => {
      for (const got of results) expectClose(got, times(a, b));
    });
  }

  check(
    "tells shared memory from equal contents, and sees a Float32Array overflow",
    "sharing",
    [],
    (got) => expect(got).toEqual(["ok", "ok", "aliased", "aliased", "not-finite"]),
  );

  const deficient = casesOf("matrices").find(({ id }) => id === "leastSquares-rank-deficient").a;
  for (const a of [deficient, transposed(deficient)]) {
    const [rows, cols] = [a.length, a[0].length];
    check(`decomposes a ${rows}×${cols} matrix of rank 2`, "decompositions", [a], (got) => {
      const close = { relative: 4e-15 };
      const [q, r, order] = [shaped(got.qr[0], 3), shaped(got.qr[1], cols), got.qr[2]];
      const [u, values, v] = [shaped(got.svd[0], 3), got.svd[1], shaped(got.svd[2], 3)];
      const vectors = shaped(got.eigen[1], cols);
      expectClose(
        times(q, r),
        table(rows, cols, (i, j) => a[i][order[j]]),
        close,
      );
      expectClose(times(u, times(diagonal(values), transposed(v))), a, close);
      expectClose(
        times(vectors, times(diagonal(got.eigen[0]), transposed(vectors))),
        times(transposed(a), a),
        close,
      );
      for (const basis of [q, u, v, vectors])
        expectClose(times(transposed(basis), basis), identity(basis[0].length), close);
      expectClose(times(a, times(shaped(got.pseudo, rows), a)), a, close);
      expect(got.rank).toBe(2);
    });
  }

  check(
    "estimates the condition of Hilbert's matrix",
    "condition",
    [table(4, 4, (i, j) => 1 / (i + j + 1))],
    (got) => expectClose(got, 28375, { relative: 1e-11 }),
  );

  for (const angles of [
    [0, 0, 0],
    [0.3, -1.1, 2.9],
    [3, 0.2, -0.1],
    [-2, 1, 3],
  ]) {
    check(`converts the rotation ${angles}`, "roundTrip", angles, (got) =>
      expectClose(got, angles, { absolute: 4e-15 }),
    );
  }
});
