import { each, range, sum } from "./text";

/**
 * Holds all of `b` and one row of `a` in locals, so that `out` may be either. Later rows are read
 * where they are first used, which saves a step on XS.
 */
export function multiply(n: number): string {
  const all = range(0, n);
  const left = (i: number, j: number, k: number): string =>
    i > 0 && j === 0 ? `(a${k} = a[${i * n + k}])` : `a${k}`;
  const entry = (i: number, j: number): string =>
    `out[${i * n + j}] = ${sum(all, (k) => `${left(i, j, k)} * b${k}${j}`)};`;
  return `
    /** Writes the product \`a\`·\`b\` of row-major ${n}×${n} matrices to \`out\`, which may be either. */
    export function mat${n}Multiply<Out extends Vector>(out: Out, a: ReadonlyVector, b: ReadonlyVector): Out {
      if (out.length < ${n * n}) return spoil(out);
      ${each(all, (k) => `let a${k} = a[${k}];`)}
      ${each(all, (k) => each(all, (j) => `const b${k}${j} = b[${k * n + j}];`))}
      ${each(all, (i) => each(all, (j) => entry(i, j)))}
      return out;
    }`;
}

export function transform(n: number): string {
  const all = range(0, n);
  return `
    /** Writes the row-major ${n}×${n} matrix \`a\` times \`vector\` to \`out\`, which may be \`vector\`. */
    export function mat${n}Transform<Out extends Vector>(out: Out, a: ReadonlyVector, vector: ReadonlyVector): Out {
      if (out.length < ${n}) return spoil(out);
      ${each(all, (j) => `const v${j} = vector[${j}];`)}
      ${each(all, (i) => `out[${i}] = ${sum(all, (j) => `a[${i * n + j}] * v${j}`)};`)}
      return out;
    }`;
}

export function transpose(n: number): string {
  const all = range(0, n);
  const mirror = (i: number, j: number): string =>
    i === j
      ? `out[${i * n + i}] = a[${i * n + i}];`
      : `const a${i}${j} = a[${i * n + j}]; out[${i * n + j}] = a[${j * n + i}]; out[${j * n + i}] = a${i}${j};`;
  return `
    /** Writes the transpose of the ${n}×${n} matrix \`a\` to \`out\`, which may be \`a\`. */
    export function mat${n}Transpose<Out extends Vector>(out: Out, a: ReadonlyVector): Out {
      if (out.length < ${n * n}) return spoil(out);
      ${each(all, (i) => each(range(i, n), (j) => mirror(i, j)))}
      return out;
    }`;
}
