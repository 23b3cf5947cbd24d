// Elementary functions in BigInt fixed point, from their series alone: the truth that the package
// is measured against. It shares no method and no constant with the package.

/** Fraction bits. A double's smallest bit is 2^-1074, and 2^1024 / π must keep 120 more. */
const POINT = 1280n;
const ONE = 1n << POINT;
/** A series stops when its terms are this many bits below its sum. */
const SERIES_BITS = 160n;

const abs = (a: bigint) => (a < 0n ? -a : a);
const times = (a: bigint, b: bigint) => (a * b) / ONE;
const over = (a: bigint, b: bigint) => (a << POINT) / b;
const bitLength = (a: bigint) => {
  const hex = abs(a).toString(16);
  return BigInt(hex.length * 4 - Math.clz32(parseInt(hex[0], 16)) + 28);
};

function fixed(x: number): bigint {
  const bits = new BigUint64Array(new Float64Array([Math.abs(x)]).buffer)[0];
  const exponent = bits >> 52n;
  const mantissa = exponent ? (bits % (1n << 52n)) + (1n << 52n) : bits * 2n;
  return (x < 0 ? -mantissa : mantissa) << (POINT + exponent - 1075n);
}

function wholeRoot(a: bigint, order: bigint): bigint {
  if (a === 0n) return 0n;
  for (let root = 1n << (bitLength(a) / order + 1n); ;) {
    const next = ((order - 1n) * root + a / root ** (order - 1n)) / order;
    if (next >= root) return root;
    root = next;
  }
}

const sqrt = (a: bigint) => wholeRoot(a << POINT, 2n);

/** x + sign·x³/3 + x⁵/5 + …: atanh for a sign of 1, atan for −1. */
function oddSeries(x: bigint, sign: bigint, bits = SERIES_BITS): bigint {
  const square = sign * times(x, x);
  let sum = 0n;
  for (let k = 1n, power = x; abs(power) > abs(sum) >> bits; k += 2n) {
    sum += power / k;
    power = times(power, square);
  }
  return sum;
}

const PI = 16n * oddSeries(ONE / 5n, -1n, POINT) - 4n * oddSeries(ONE / 239n, -1n, POINT);
const LN2 = 2n * oddSeries(ONE / 3n, 1n, POINT);

function log(a: bigint): bigint {
  const exponent = bitLength((a * 3n) / 2n) - POINT - 1n;
  const mantissa = a >> exponent;
  return exponent * LN2 + 2n * oddSeries(over(mantissa - ONE, mantissa + ONE), 1n);
}

function exp(a: bigint): bigint {
  // Far outside a double's range, any value that is also outside it will do.
  if (abs(a) > 800n * ONE) return a < 0n ? 1n : ONE << 1200n;
  const exponent = a / LN2;
  const rest = a - exponent * LN2;
  let sum = 0n;
  for (let k = 2n, term = rest; abs(term) > abs(sum) >> SERIES_BITS; k++) {
    sum += term;
    term = times(term, rest) / k;
  }
  return (ONE + sum) << exponent;
}

function sin(a: bigint): bigint {
  const halfTurns = (2n * a + (a < 0n ? -PI : PI)) / (2n * PI);
  const rest = a - halfTurns * PI;
  const square = times(rest, rest);
  let sum = 0n;
  for (let k = 2n, term = rest; abs(term) > abs(sum) >> SERIES_BITS; k += 2n) {
    sum += term;
    term = -times(term, square) / (k * (k + 1n));
  }
  return halfTurns % 2n ? -sum : sum;
}

function atan2(y: bigint, x: bigint): bigint {
  if (x < 0n) return (y < 0n ? -PI : PI) - atan2(y, -x);
  if (y < 0n) return -atan2(-y, x);
  if (y > x) return PI / 2n - atan2(x, y);
  if (2n * y > x) return PI / 4n + oddSeries(over(y - x, y + x), -1n);
  return oddSeries(over(y, x), -1n);
}

function pow(x: bigint, y: bigint): bigint {
  const size = exp(times(y, log(abs(x))));
  return x < 0n && (y / ONE) % 2n ? -size : size;
}

const cos = (a: bigint) => sin(a + PI / 2n);
const sinh = (a: bigint) => (exp(a) - exp(-a)) / 2n;
const cosh = (a: bigint) => (exp(a) + exp(-a)) / 2n;
const odd = (f: (a: bigint) => bigint) => (a: bigint) => (a < 0n ? -f(-a) : f(a));
const LN10 = log(10n * ONE);

const EXACT = {
  sqrt,
  cbrt: odd((a) => wholeRoot(a << (2n * POINT), 3n)),
  hypot: (a, b) => wholeRoot(a * a + b * b, 2n),
  pow,
  powi: pow,
  exp,
  expm1: (a) => exp(a) - ONE,
  log,
  log1p: (a) => log(ONE + a),
  log2: (a) => over(log(a), LN2),
  log10: (a) => over(log(a), LN10),
  sin,
  cos,
  tan: (a) => over(sin(a), cos(a)),
  asin: (a) => atan2(a, sqrt(ONE - times(a, a))),
  acos: (a) => atan2(sqrt(ONE - times(a, a)), a),
  atan: (a) => atan2(a, ONE),
  atan2,
  sinh,
  cosh,
  tanh: (a) => over(sinh(a), cosh(a)),
  asinh: odd((a) => log(a + sqrt(times(a, a) + ONE))),
  acosh: (a) => log(a + sqrt(times(a, a) - ONE)),
  atanh: (a) => (log(ONE + a) - log(ONE - a)) / 2n,
  trunc: (a) => (a / ONE) * ONE,
} satisfies Record<string, (a: bigint, b: bigint) => bigint>;

export type Name = keyof typeof EXACT;
export const NAMES = Object.keys(EXACT) as Name[];

/** The true value at finite arguments inside the function's domain. */
export function truth(name: Name, args: number[]): bigint {
  return EXACT[name](fixed(args[0]), fixed(args[1] ?? 0));
}

/** Distance of `got` from `exact`, in units of the last place of `exact`. */
export function ulpsFrom(exact: bigint, got: number): number {
  if (Number.isNaN(got)) return Infinity;
  // Infinity stands for all that is beyond the largest double.
  const limit = ONE << 1024n;
  const target = exact > limit ? limit : exact < -limit ? -limit : exact;
  const normal = bitLength(target) - 53n;
  const lastPlace = normal > POINT - 1074n ? normal : POINT - 1074n;
  return Number(abs(fixed(got) - target) >> (lastPlace - 16n)) / 65536;
}
