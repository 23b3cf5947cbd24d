/** Numbers, nested to any depth. Anything else in their place, such as a failure code, is no answer. */
const flat = (value: unknown): unknown[] => [value].flat(Infinity);

const largest = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

/** The largest difference between entries; infinite if `got` is no answer, or of another length. */
export function absoluteError(got: unknown, expected: unknown): number {
  const [actual, wanted] = [flat(got), flat(expected) as number[]];
  if (actual.length !== wanted.length) return Infinity;
  const distance = (value: unknown, index: number): number =>
    Number.isFinite(value) ? Math.abs((value as number) - wanted[index]) : Infinity;
  return largest(actual.map(distance));
}

/** The same, over the largest expected entry, unless that is 0. */
export function relativeError(got: unknown, expected: unknown): number {
  const scale = largest((flat(expected) as number[]).map(Math.abs));
  return absoluteError(got, expected) / (scale || 1);
}

/** The largest error of any entry, relative to that entry. */
export function entrywiseError(got: unknown, expected: readonly unknown[]): number {
  if (!Array.isArray(got) || got.length !== expected.length) return Infinity;
  return largest(expected.map((value, index) => relativeError(got[index], value)));
}

/** Two digits, rounded up, so that a figure is a bound. */
export function formatError(error: number): string {
  if (!Number.isFinite(error)) return "**failed**";
  if (error === 0) return "0";
  const nearest = Number(error.toPrecision(2));
  const unit = 10 ** (Math.floor(Math.log10(error)) - 1);
  const bound = nearest < error ? nearest + unit : nearest;
  return bound >= 0.01 && bound < 100 ? bound.toPrecision(2) : bound.toExponential(1);
}
