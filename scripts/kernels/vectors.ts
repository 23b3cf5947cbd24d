import { each, range, sum } from "./text";

function binary(n: number, name: string, operator: string): string {
  return `
    /** Writes \`a\` ${operator} \`b\` to the ${n}-vector \`out\`, which may be either. */
    export function vec${n}${name}<Out extends Vector>(out: Out, a: ReadonlyVector, b: ReadonlyVector): Out {
      if (out.length < ${n}) return spoil(out);
      ${each(range(0, n), (i) => `out[${i}] = a[${i}] ${operator} b[${i}];`)}
      return out;
    }`;
}

function scale(n: number): string {
  return `
    /** Writes \`factor\` × \`a\` to the ${n}-vector \`out\`, which may be \`a\`. */
    export function vec${n}Scale<Out extends Vector>(out: Out, a: ReadonlyVector, factor: number): Out {
      if (out.length < ${n}) return spoil(out);
      ${each(range(0, n), (i) => `out[${i}] = a[${i}] * factor;`)}
      return out;
    }`;
}

function dot(n: number): string {
  return `
    /** The dot product of two ${n}-vectors. */
    export function vec${n}Dot(a: ReadonlyVector, b: ReadonlyVector): number {
      return ${sum(range(0, n), (i) => `a[${i}] * b[${i}]`)};
    }`;
}

/** Reads the vector into locals, and finds its `length`. */
function measure(n: number): string {
  const all = range(0, n);
  return `${each(all, (i) => `const a${i} = a[${i}];`)}
    const squared = ${sum(all, (i) => `a${i} * a${i}`)};
    const length = squared > 1e-280 && squared < 1e280 ? sqrt(squared) : normRange(a, 0, ${n});`;
}

function norm(n: number): string {
  return `
    /** The length of a ${n}-vector, also where its squares would overflow or underflow. */
    export function vec${n}Norm(a: ReadonlyVector): number {
      ${measure(n)}
      return length;
    }`;
}

export function normalize(name: string, noun: string, n: number): string {
  return `
    /**
     * Writes the ${noun} \`a\`, scaled to length 1, to \`out\`, which may be \`a\`. Fails with
     * \`singular\` if it is zero, \`bad-size\` or \`not-finite\`.
     */
    export function ${name}Normalize(out: Vector, a: ReadonlyVector): Status {
      if (out.length < ${n} || a.length < ${n}) return BAD_SIZE;
      ${measure(n)}
      if (!(length > 0 && length < Infinity)) return length === 0 ? SINGULAR : NOT_FINITE;
      ${each(range(0, n), (i) => `out[${i}] = a${i} / length;`)}
      return OK;
    }`;
}

export function vectorKernels(n: number): string[] {
  return [
    binary(n, "Add", "+"),
    binary(n, "Subtract", "-"),
    scale(n),
    dot(n),
    norm(n),
    normalize(`vec${n}`, `${n}-vector`, n),
  ];
}
