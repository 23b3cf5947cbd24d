import fc from "fast-check";
import type { Name } from "./reference";

type Draw = fc.Arbitrary<number>;

const unit = fc
  .tuple(fc.nat(2 ** 26 - 1), fc.nat(2 ** 27 - 1))
  .map(([high, low]) => (high * 2 ** 27 + low) / 2 ** 53);
const between = (from: number, to: number) => unit.map((u) => from + (to - from) * u);
/** Every binary exponent in the range is as likely as any other. */
const binades = (from: number, to: number) =>
  fc.tuple(between(1, 2), fc.integer({ min: from, max: to })).map(([m, e]) => m * 2 ** e);
const signed = (draw: Draw) => fc.tuple(draw, fc.boolean()).map(([x, flip]) => (flip ? -x : x));

const positive = binades(-1074, 1023);
const any = signed(positive);
const small = signed(fc.oneof(binades(-1074, -1), binades(-30, -1), between(0, 1)));
const nearOne = signed(binades(-52, -2)).map((gap) => 1 + gap);
const belowOne = signed(binades(-53, -2).map((gap) => 1 - gap));
const logArgument = fc.oneof(positive, nearOne, between(0, 20));
const expArgument = fc.oneof(small, between(-3, 3), between(-40, 40), between(-750, 712));
const quarterTurns = signed(binades(0, 24)).map((n) => (Math.round(n) * Math.PI) / 2);
const angle = fc.oneof(small, between(-7, 7), signed(binades(0, 60)), any, quarterTurns);
const ordinary = fc.oneof(any, small, between(-4, 4), signed(binades(0, 40)));
const pair = fc.oneof(
  fc.tuple(any, any),
  fc.tuple(between(-4, 4), between(-4, 4)),
  fc.tuple(any, between(-1, 1)).map(([x, ratio]) => [x, x * ratio || x]),
);
/** Bases with exponents that spread the powers over the whole range, and a little beyond. */
const power = fc
  .tuple(logArgument, fc.oneof(between(-750, 712), between(-8, 8)))
  .map(([x, logarithm]) => [x, logarithm / Math.log(x)]);
const wholePower = fc.oneof(
  fc.tuple(power, fc.boolean()).map(([[x, y], flip]) => [flip ? -x : x, Math.round(y)]),
  fc.tuple(ordinary, fc.integer({ min: -6, max: 6 })),
);

const one = (...draws: Draw[]) => fc.tuple(fc.oneof(...draws));

const DOMAINS: Record<Name, fc.Arbitrary<number[]>> = {
  sqrt: one(logArgument),
  cbrt: one(ordinary),
  hypot: pair,
  pow: fc.oneof(power, power, wholePower),
  powi: wholePower,
  exp: one(expArgument),
  expm1: one(expArgument),
  log: one(logArgument),
  log1p: one(small, positive, belowOne, between(0, 8)),
  log2: one(logArgument),
  log10: one(logArgument),
  sin: one(angle),
  cos: one(angle),
  tan: one(angle),
  asin: one(small, belowOne, between(-1, 1)),
  acos: one(small, belowOne, between(-1, 1)),
  atan: one(ordinary),
  atan2: pair,
  sinh: one(expArgument),
  cosh: one(expArgument),
  tanh: one(expArgument),
  asinh: one(ordinary),
  acosh: one(
    binades(0, 1023),
    binades(-52, 30).map((gap) => 1 + gap),
  ),
  atanh: one(small, belowOne, between(-1, 1)),
  trunc: one(ordinary),
};

const { MAX_VALUE, MIN_VALUE } = Number;
// The fourth and fifth are within 2e-18 of a multiple of π/2.
const ANGLES = [-6.283, 1e8, Math.PI, 45.553093477052, 14461176.67027838, 1e22, 8e307];

/** Angles above 1e8 so close to a multiple of π/2 that a desktop's C library may lose digits. */
export const DISTANT_ANGLES = [563416747700.2246, -1126833495400.4492, 6381956970095103 * 2 ** 797];
const EXP_EDGES = [709.78, 710.47, -710.47, 800, -745, MIN_VALUE];

const EDGES: Partial<Record<Name, (number | number[])[]>> = {
  sqrt: [MIN_VALUE, MAX_VALUE],
  cbrt: [MIN_VALUE, -MAX_VALUE],
  hypot: [
    [MIN_VALUE, MIN_VALUE],
    [1e308, 1e308],
    [1e-160, 1e-155],
  ],
  pow: [
    [MAX_VALUE, 0.999],
    [MAX_VALUE, -1.001],
    [MIN_VALUE, 0.3],
    [MIN_VALUE, -0.95],
    [1 + 2 ** -52, 3e18],
    [1 - 2 ** -53, -6e18],
  ],
  powi: [
    [1e155, -2],
    [8e-155, -2],
    [MAX_VALUE, -1],
    [MAX_VALUE, 1],
    [1.0001, 7e6],
  ],
  expm1: EXP_EDGES,
  log2: [MIN_VALUE, MAX_VALUE, 1024 + 2 ** -42],
  log10: [MIN_VALUE, MAX_VALUE, 1000 - 2 ** -43],
  sin: [...ANGLES, MAX_VALUE],
  cos: ANGLES,
  tan: [...ANGLES, MAX_VALUE],
  asin: [1, -1],
  acos: [1, -1, 0],
  atan: [1, 0.5, 2, MAX_VALUE],
  sinh: EXP_EDGES,
  cosh: EXP_EDGES,
  tanh: EXP_EDGES,
  asinh: [MAX_VALUE, -MIN_VALUE],
  acosh: [MAX_VALUE, 1],
};

/** Argument lists inside a function's domain: its known hard ones, and `count` seeded ones. */
export function samplesOf(name: Name, count: number, seed = 1): number[][] {
  const drawn = fc.sample(DOMAINS[name], { numRuns: count, seed, unbiased: true });
  return [...(EDGES[name] ?? []).map((args) => [args].flat()), ...drawn];
}

const SPECIAL = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 2, -3, 0.5, -0.5];

/** Arguments at which the language fixes NaN, an infinity or a signed zero, with that result. */
export function specialCasesOf(name: Name): { args: number[]; expected: number }[] {
  const standard = Math[name === "powi" ? "pow" : name] as (...args: number[]) => number;
  const lists =
    standard.length === 2
      ? SPECIAL.flatMap((x) => SPECIAL.map((y) => [x, y]))
      : [...SPECIAL, -MAX_VALUE, -1e9].map((x) => [x]);
  const isSpecial = (x: number) => x === 0 || !Number.isFinite(x);
  return lists
    .filter((args) => name !== "powi" || Number.isInteger(args[1]))
    .map((args) => ({ args, expected: standard(...args) }))
    .filter(({ args, expected }) => isSpecial(expected) || args.some(isSpecial));
}
