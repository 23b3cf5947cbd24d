export interface Tolerance {
  /** Times the largest finite expected entry. */
  relative?: number;
  absolute?: number;
}

const flatten = (value: any): any[] =>
  Array.isArray(value) || ArrayBuffer.isView(value)
    ? Array.from(value as any).flatMap(flatten)
    : [value];

/** Compares numbers, or nested lists of them in flat order. With no tolerance they must be equal. */
export function expectClose(got: unknown, expected: unknown, tolerance: Tolerance = {}): void {
  const [actual, wanted] = [flatten(got), flatten(expected)];
  if (actual.length !== wanted.length) {
    throw new Error(
      `got ${actual.length} numbers [${actual}], expected ${wanted.length} [${wanted}]`,
    );
  }
  const scale = wanted.filter(Number.isFinite).reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const allowed = (tolerance.absolute ?? 0) + (tolerance.relative ?? 0) * scale;
  wanted.forEach((value, index) => {
    const isNumber = typeof actual[index] === "number" && typeof value === "number";
    const distance = Math.abs(actual[index] - value);
    if (isNumber && (Object.is(actual[index], value) || distance <= allowed)) return;
    const entry = wanted.length > 1 ? `entry ${index}: ` : "";
    throw new Error(
      `${entry}got ${actual[index]}, expected ${value} (off by ${distance}, allowed ${allowed})`,
    );
  });
}
