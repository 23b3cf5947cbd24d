// Small tools for writing loops whose passes are lines of code.

/** The whole numbers from `start` up to, but without, `end`. */
export function range(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);
}

/** The code that `body` gives for each index, one piece after another. */
export function each(indexes: number[], body: (index: number) => string): string {
  return indexes.map(body).filter(Boolean).join("\n");
}

export function sum(indexes: number[], term: (index: number) => string): string {
  return indexes.map(term).join(" + ");
}

export function list(indexes: number[], item: (index: number) => string): string {
  return indexes.map(item).filter(Boolean).join(", ");
}

/** `first`, less one term for each index. */
export function less(first: string, indexes: number[], term: (index: number) => string): string {
  return [first, ...indexes.map(term)].join(" - ");
}

/** On XS this costs half as much as `Math.abs`. */
export function magnitude(name: string): string {
  return `(${name} < 0 ? -${name} : ${name})`;
}

/** Exchanges two variables, through one named `held`. */
export function exchange(first: string, second: string): string {
  return `held = ${first}; ${first} = ${second}; ${second} = held;`;
}
