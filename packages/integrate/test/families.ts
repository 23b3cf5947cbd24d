// Families of integrals with closed forms. Each takes a source of numbers in [0, 1).
type Random = () => number;
export interface Problem {
  f: (x: number) => number;
  a: number;
  b: number;
  /** NaN if the integral diverges. */
  exact: number;
}

const { abs, atan, cos, exp, log, log1p, expm1, PI, sin, sqrt, tan } = Math;
const between = (random: Random, low: number, high: number) => low + (high - low) * random();
const decades = (random: Random, low: number, high: number) => 10 ** between(random, low, high);
const unit = (f: Problem["f"], exact: number): Problem => ({ f, a: 0, b: 1, exact });
const logCosh = (x: number) => abs(x) + log1p(exp(-2 * abs(x)));
const place = (random: Random) => between(random, 0.01, 0.99);

export function seeded(seed: number): Random {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export const convergent: Record<string, (random: Random) => Problem> = {
  "power at 0"(random) {
    const p = between(random, -0.99, 3);
    return unit((x) => x ** p * (1 + x), 1 / (p + 1) + 1 / (p + 2));
  },
  "strong power at 0"(random) {
    const p = decades(random, -3, -0.5) - 1;
    return unit((x) => x ** p, 1 / (p + 1));
  },
  "power at another end"(random) {
    const [p, b] = [between(random, -0.9, 1), between(random, 0.5, 5)];
    return { f: (x) => (b - x) ** p, a: 0, b, exact: b ** (p + 1) / (p + 1) };
  },
  "two powers at one end"(random) {
    const [p, q] = [between(random, -0.95, 1), between(random, -0.95, 1)];
    const k = decades(random, -8, 0);
    return unit((x) => x ** p + k * x ** q, 1 / (p + 1) + k / (q + 1));
  },
  "power times logarithm"(random) {
    const p = between(random, -0.9, 2);
    return unit((x) => x ** p * log(x), -1 / (p + 1) ** 2);
  },
  "logarithmic convergence"(random) {
    const p = between(random, 1.5, 6);
    return unit((x) => 1 / (x * (1 - log(x)) ** p), 1 / (p - 1));
  },
  "singularity just outside"(random) {
    const [p, gap] = [between(random, -0.95, 0.5), decades(random, -20, -1)];
    return unit((x) => (x + gap) ** p, ((1 + gap) ** (p + 1) - gap ** (p + 1)) / (p + 1));
  },
  "power inside"(random) {
    const [p, c] = [between(random, -0.8, 2.5), place(random)];
    return unit((x) => abs(x - c) ** p, (c ** (p + 1) + (1 - c) ** (p + 1)) / (p + 1));
  },
  "power just inside an end"(random) {
    const [p, c] = [between(random, -0.8, 0), decades(random, -9, -2)];
    return unit((x) => abs(x - c) ** p, (c ** (p + 1) + (1 - c) ** (p + 1)) / (p + 1));
  },
  "one-sided power inside"(random) {
    const [p, c] = [between(random, -0.8, 1), place(random)];
    return unit((x) => (x > c ? (x - c) ** p : 0) + 1, (1 - c) ** (p + 1) / (p + 1) + 1);
  },
  "logarithm inside"(random) {
    const c = place(random);
    return unit((x) => log(abs(x - c)), c * log(c) + (1 - c) * log(1 - c) - 1);
  },
  jump(random) {
    const [c, size] = [place(random), decades(random, -9, 2)];
    return unit((x) => exp(x) + (x > c ? size : 0), expm1(1) + size * (1 - c));
  },
  staircase(random) {
    const n = Math.ceil(between(random, 0, 8));
    return { f: Math.floor, a: 0, b: n + 0.5, exact: (n * n) / 2 };
  },
  kink(random) {
    const [c, k] = [place(random), between(random, 0.1, 10)];
    return unit((x) => exp(-k * abs(x - c)), -(expm1(-k * c) + expm1(-k * (1 - c))) / k);
  },
  "steep step"(random) {
    const [c, k] = [place(random), decades(random, 1, 9)];
    const exact = 2 + (logCosh(k * (1 - c)) - logCosh(k * c)) / k;
    return unit((x) => 2 + Math.tanh(k * x - k * c), exact);
  },
  "Lorentz peak"(random) {
    const [c, w] = [random(), decades(random, -6, 0)];
    return unit((x) => w / ((x - c) ** 2 + w * w), atan((1 - c) / w) + atan(c / w));
  },
  "Gauss peak"(random) {
    const [c, w] = [between(random, 0.2, 0.8), decades(random, -2.8, -1.6)];
    return unit((x) => exp(-(((x - c) / w) ** 2)), w * sqrt(PI));
  },
  "peak at the centre of a wide range"(random) {
    const b = decades(random, 1, 9);
    return { f: (x) => exp(-x * x), a: -b, b, exact: sqrt(PI) };
  },
  "decay over a wide range"(random) {
    const b = decades(random, 2, 9);
    return { f: (x) => exp(-x), a: 0, b, exact: 1 };
  },
  oscillation(random) {
    const [k, phase] = [decades(random, 0, 2.5), between(random, 0, 6)];
    return unit((x) => cos(k * x + phase), (sin(k + phase) - sin(phase)) / k);
  },
  "power tail"(random) {
    const [p, a] = [1 + decades(random, -2, 0.7), decades(random, -2, 6)];
    return { f: (x) => x ** -p, a, b: Infinity, exact: a ** (1 - p) / (p - 1) };
  },
  "exponential tail"(random) {
    const k = decades(random, -8, 8);
    return { f: (x) => exp(k * x), a: -Infinity, b: 0, exact: 1 / k };
  },
  "singular start and slow tail"(random) {
    const p = between(random, 0.15, 0.85);
    return { f: (x) => x ** -p / (1 + x), a: 0, b: Infinity, exact: PI / sin(PI * p) };
  },
  "damped wave"(random) {
    const k = between(random, 0, 10);
    return { f: (x) => exp(-x) * cos(k * x), a: 0, b: Infinity, exact: 1 / (1 + k * k) };
  },
  "bell on the whole line"(random) {
    const [c, w] = [between(random, -200, 200), decades(random, 0, 3)];
    return { f: (x) => exp(-(((x - c) / w) ** 2)), a: -Infinity, b: Infinity, exact: w * sqrt(PI) };
  },
  "extreme scales"(random) {
    const [b, k] = [decades(random, -140, 140), decades(random, -140, 140)];
    return { f: (x) => k / sqrt(x / b), a: 0, b, exact: 2 * k * b };
  },
  "far from the origin"(random) {
    const a = Math.round(decades(random, 0, 12));
    return { f: (x) => exp(x - a), a, b: a + 1, exact: expm1(1) };
  },
  "zero integral"(random) {
    const [k, phase] = [Math.ceil(between(random, 0, 12)), between(random, 0, 6)];
    return unit((x) => sin(2 * PI * k * x + phase), 0);
  },
};

export const divergent: Record<string, (random: Random) => Problem> = {
  "pole at an end"(random) {
    const p = random() < 0.3 ? 1 : 1 + decades(random, -4, 0.5);
    return unit(random() < 0.5 ? (x) => x ** -p : (x) => (1 - x) ** -p, NaN);
  },
  "pole beneath a milder singularity"(random) {
    const [p, k] = [between(random, 1, 1.5), decades(random, -3, 0)];
    return unit((x) => 1 / sqrt(x) + k * x ** -p, NaN);
  },
  "pole inside"(random) {
    const [p, c] = [random() < 0.3 ? 1 : between(random, 1, 3), place(random)];
    return unit((x) => abs(x - c) ** -p, NaN);
  },
  "pole with a principal value"(random) {
    const c = random() < 0.2 ? 0.5 : place(random);
    return unit((x) => 1 / (x - c), NaN);
  },
  "odd about the centre"(random) {
    const b = between(random, 1.6, 9);
    return { f: tan, a: -b, b, exact: NaN };
  },
  "slower than a logarithm"(random) {
    const p = between(random, 0.3, 1);
    return unit((x) => 1 / (x * (1 - log(x)) ** p), NaN);
  },
  "heavy tail"(random) {
    const p = random() < 0.3 ? 1 : between(random, -1, 1);
    return { f: (x) => x ** -p, a: decades(random, -2, 4), b: Infinity, exact: NaN };
  },
  "tails that cancel"(random) {
    const k = decades(random, -2, 2);
    return { f: (x) => x / (k + x * x), a: -Infinity, b: Infinity, exact: NaN };
  },
  "undamped wave"(random) {
    const k = decades(random, -2, 2);
    return { f: (x) => sin(k * x), a: 0, b: Infinity, exact: NaN };
  },
};
