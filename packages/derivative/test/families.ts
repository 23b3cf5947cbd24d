// Generated functions with known derivatives, one family for each kind of difficulty.

export interface Problem {
  f: (x: number) => number;
  x: number;
  /** The true derivative of an order, or NaN if there is none. */
  exact: (order: number) => number;
}

export interface Random {
  between(low: number, high: number): number;
  /** Spread evenly over the powers of ten from `low` to `high`. */
  decades(low: number, high: number): number;
  sign(): number;
}

export function createRandom(seed: number): Random {
  const between = (low: number, high: number) => {
    seed = (seed * 48271) % 2147483647;
    return low + ((high - low) * seed) / 2147483647;
  };
  return {
    between,
    decades: (low, high) => 10 ** between(low, high),
    sign: () => (between(0, 1) < 0.5 ? -1 : 1),
  };
}

const sine = (x: number, order: number) =>
  [Math.sin(x), Math.cos(x), -Math.sin(x), -Math.cos(x)][order % 4];

const falling = (p: number, order: number): number => (order ? p * falling(p - 1, order - 1) : 1);

const power = (x: number, p: number, order: number) =>
  falling(p, order) && falling(p, order) * x ** (p - order);

const hermite = (x: number, n: number): number =>
  n < 1 ? 1 + n : 2 * x * hermite(x, n - 1) - 2 * (n - 1) * hermite(x, n - 2);

const bell = (x: number, order: number) => (-1) ** order * hermite(x, order) * Math.exp(-x * x);

function wave(rate: number, x: number): Problem {
  return { f: (t) => Math.sin(rate * t), x, exact: (n) => rate ** n * sine(rate * x, n) };
}

function growth(rate: number, x: number): Problem {
  return { f: (t) => Math.exp(rate * t), x, exact: (n) => rate ** n * Math.exp(rate * x) };
}

function branch(p: number, origin: number, x: number): Problem {
  return { f: (t) => (t - origin) ** p, x, exact: (n) => power(x - origin, p, n) };
}

function logarithm(origin: number, x: number): Problem {
  return { f: (t) => Math.log(t - origin), x, exact: (n) => power(x - origin, -1, n - 1) };
}

/** A sine whose values `spoil` changes, though not the derivative that is wanted. */
function spoilt(r: Random, spoil: (y: number, x: number) => number): Problem {
  const clean = wave(r.between(0.5, 2), r.between(-3, 3));
  return { ...clean, f: (t) => spoil(clean.f(t), t) };
}

export const families: Record<string, (r: Random) => Problem> = {
  "smooth wave": (r) => wave(r.between(0.5, 3), r.between(-5, 5)),
  "smooth growth": (r) => growth(r.sign() * r.between(0.5, 3), r.between(-5, 5)),
  "smooth power": (r) => branch(r.between(-3, -0.5), 0, r.between(0.3, 10)),
  "smooth logarithm": (r) => logarithm(0, r.between(0.3, 10)),
  "huge x, power": (r) => branch(r.between(-2, 2), 0, r.decades(3, 30)),
  "huge x, logarithm": (r) => logarithm(0, r.decades(3, 40)),
  "huge x, wave": (r) => wave(1, r.sign() * r.decades(2, 10)),
  "tiny x, power": (r) => branch(r.between(-2, 3), 0, r.decades(-30, -2)),
  "tiny x, whole power": (r) => branch(Math.floor(r.between(2, 6)), 0, r.decades(-20, -2)),
  "tiny x, logarithm": (r) => logarithm(0, r.decades(-40, -2)),
  "tiny x, growth": (r) => growth(r.decades(-1, 3), r.sign() * r.decades(-30, -3)),
  "tiny x, cancellation": (r) => {
    const x = r.decades(-20, -2);
    return { f: (t) => Math.exp(t) - 1, x, exact: () => Math.exp(x) };
  },
  "fast growth": (r) => {
    const rate = r.decades(1, 9);
    return growth(rate, r.between(-20, 20) / rate);
  },
  "slow growth": (r) => growth(r.decades(-6, -1), r.between(-3, 3)),
  pole: (r) => {
    const origin = r.between(-5, 5);
    return branch(r.sign() < 0 ? -1 : -2, origin, origin + r.sign() * r.decades(-8, -1));
  },
  "domain edge": (r) => {
    const origin = r.between(-5, 5);
    const x = origin + r.decades(-8, -1);
    return r.sign() < 0 ? logarithm(origin, x) : branch(0.5, origin, x);
  },
  oscillation: (r) => wave(r.decades(1, 5), r.between(-2, 2)),
  "whole periods": (r) => {
    const periods = (r.sign() < 0 ? 2 : 10) ** Math.floor(r.between(1, 6));
    return wave(2 * Math.PI * periods * (r.sign() < 0 ? 1 : 2.7 * 2.1), r.between(-1, 1));
  },
  ripple: (r) => {
    const fast = wave(r.decades(2, 7), r.between(-1, 1));
    const height = r.decades(-8, -1);
    return {
      f: (t) => Math.exp(t) + height * fast.f(t),
      x: fast.x,
      exact: (n) => Math.exp(fast.x) + height * fast.exact(n),
    };
  },
  "narrow peak": (r) => {
    const [middle, width] = [r.between(-2, 2), r.decades(-7, -1)];
    const x = middle + width * r.between(-3, 3);
    return {
      f: (t) => bell((t - middle) / width, 0),
      x,
      exact: (n) => bell((x - middle) / width, n) / width ** n,
    };
  },
  "narrow odd pulse": (r) => {
    const width = r.decades(-5, -1);
    return { f: (t) => bell(t / width, 1), x: 0, exact: (n) => bell(0, n + 1) / width ** n };
  },
  offset: (r) => {
    const offset = r.decades(1, 12);
    return spoilt(r, (y) => offset + y);
  },
  "hidden offset": (r) => {
    const offset = r.decades(1, 11);
    return spoilt(r, (y) => offset + y - offset);
  },
  "scaled values": (r) => {
    const [scale, clean] = [r.decades(-250, 250), wave(1, r.between(-3, 3))];
    return { f: (t) => scale * clean.f(t), x: clean.x, exact: (n) => scale * clean.exact(n) };
  },
  "near a kink": (r) => {
    const x = r.between(-2, 2);
    const corner = x + r.sign() * r.decades(-7, -1);
    const strength = r.decades(-3, 1);
    return {
      f: (t) => Math.exp(t) + strength * Math.abs(t - corner),
      x,
      exact: (n) => Math.exp(x) + (n > 1 ? 0 : strength * Math.sign(x - corner)),
    };
  },
  "near a jump": (r) => {
    const x = r.between(-2, 2);
    const [edge, height] = [x + r.sign() * r.decades(-7, -1), r.decades(-8, 1)];
    return { f: (t) => Math.exp(t) + (t > edge ? height : 0), x, exact: () => Math.exp(x) };
  },
  "flat side of a kink": (r) => {
    const [corner, level] = [r.between(-2, 2), r.sign() + 1];
    const x = corner - r.decades(-7, -1);
    return { f: (t) => level + Math.max(t - corner, 0), x, exact: () => 0 };
  },
  noise: (r) => {
    const height = r.decades(-15, -3);
    return spoilt(r, (y) => y + height * r.between(-1, 1));
  },
  "float32 values": (r) => spoilt(r, Math.fround),
  "float32 argument": (r) => {
    const clean = growth(r.between(0.5, 2), r.between(-3, 3));
    return { ...clean, f: (t) => clean.f(Math.fround(t)) };
  },
  "float32 term": (r) => {
    const { f, x, exact } = spoilt(r, (y, t) => Math.fround(y) + t);
    return { f, x, exact: (n) => exact(n) + (n > 1 ? 0 : 1) };
  },
  "zero derivative": (r) => {
    const x = r.sign() < 0 ? 0 : r.between(-3, 3);
    const [p, level] = [Math.floor(r.between(2, 9)), r.sign() + 1];
    return { f: (t) => level + (t - x) ** p, x, exact: (n) => (n === p ? falling(p, p) : 0) };
  },
  "on a kink": (r) => {
    const x = r.sign() < 0 ? 0 : r.between(-3, 3);
    const strength = r.decades(-1, 1);
    return { f: (t) => Math.sin(t) + strength * Math.abs(t - x), x, exact: () => NaN };
  },
  "on a jump": (r) => {
    const x = r.sign() < 0 ? 0 : r.between(-3, 3);
    const height = r.decades(-1, 1);
    return { f: (t) => Math.sin(t) + height * Math.sign(t - x), x, exact: () => NaN };
  },
};
