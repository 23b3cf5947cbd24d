// Random programs, each written twice: with operators for the compiler, and as calls on
// hyper-dual numbers, whose arithmetic gives first and second derivatives by another method.

/** A value, its slopes along two directions, and the mixed second derivative. */
export type HyperDual = [number, number, number, number];

const lift = (x: number): HyperDual => [x, 0, 0, 0];

const chain =
  (derivatives: (x: number) => number[]) =>
  ([x, a, b, ab]: HyperDual): HyperDual => {
    const [value, first, second] = derivatives(x);
    return [value, first * a, first * b, first * ab + second * a * b];
  };

const multiply = (p: HyperDual, q: HyperDual): HyperDual => [
  p[0] * q[0],
  p[0] * q[1] + p[1] * q[0],
  p[0] * q[2] + p[2] * q[0],
  p[0] * q[3] + p[1] * q[2] + p[2] * q[1] + p[3] * q[0],
];

export const HYPER_DUAL = {
  lift,
  multiply,
  add: (p: HyperDual, q: HyperDual) => p.map((x, i) => x + q[i]),
  subtract: (p: HyperDual, q: HyperDual) => p.map((x, i) => x - q[i]),
  negate: (p: HyperDual) => p.map((x) => -x),
  min: (p: HyperDual, q: HyperDual) => (q[0] < p[0] ? q : p),
  max: (p: HyperDual, q: HyperDual) => (q[0] > p[0] ? q : p),
  sin: chain((x) => [Math.sin(x), Math.cos(x), -Math.sin(x)]),
  cos: chain((x) => [Math.cos(x), -Math.sin(x), -Math.cos(x)]),
  atan: chain((x) => [Math.atan(x), 1 / (1 + x * x), (-2 * x) / (1 + x * x) ** 2]),
  log: chain((x) => [Math.log(x), 1 / x, -1 / x ** 2]),
  sqrt: chain((x) => [Math.sqrt(x), 0.5 / Math.sqrt(x), -0.25 / x ** 1.5]),
  soften: chain((x) => [
    1 / (1 + x * x),
    (-2 * x) / (1 + x * x) ** 2,
    (6 * x * x - 2) / (1 + x * x) ** 3,
  ]),
};

/** The text for the compiler, and the text for hyper-dual numbers. */
type Twin = [string, string];

interface Scope {
  variables: string[];
  /** Plain whole numbers, such as loop counters. */
  counters: string[];
  /** The counters that index `data`. */
  indexes: string[];
  helpers: number;
  isInLoop: boolean;
}

/** A template whose parts are twins, or text that both have. */
const both = (texts: TemplateStringsArray, ...parts: (Twin | string | number)[]) =>
  [0, 1].map((side) =>
    String.raw(texts, ...parts.map((part) => (Array.isArray(part) ? part[side] : part))),
  ) as Twin;

export class Generator {
  private names = 0;

  /** Only a program without run-time loops can be differentiated in reverse mode. */
  constructor(
    private seed: number,
    private readonly hasRunTimeLoops: boolean,
  ) {}

  random() {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return this.seed / 2 ** 32;
  }

  private pick<T>(items: T[]): T {
    return items[Math.floor(this.random() * items.length)];
  }

  private leaf(scope: Scope): Twin {
    const plain = (text: string): Twin => [text, `lift(${text})`];
    const dice = this.random();
    if (dice < 0.12) return plain(`(${(this.random() * 4 - 2).toFixed(2)})`);
    if (dice < 0.2 && scope.counters.length > 0) return plain(this.pick(scope.counters));
    if (dice < 0.35 && scope.indexes.length > 0) return plain(`data[${this.pick(scope.indexes)}]`);
    return both`${this.pick([...scope.variables, "pair[0]", "pair[1]"])}`;
  }

  /** No tie can be exact, so rounding does not decide which side is taken. */
  private condition(scope: Scope, depth: number): Twin {
    if (depth > 0 && this.random() < 0.3) {
      const [a, b] = [this.condition(scope, 0), this.condition(scope, 0)];
      return both`${this.pick(["", "!"])}(${a} ${this.pick(["&&", "||"])} ${b})`;
    }
    const [plain, dual] = this.expression(scope, depth);
    const comparison = `${this.pick(["<", ">", "<="])} ${(this.random() - 0.3).toFixed(5)}`;
    return [`${plain} ${comparison}`, `(${dual})[0] ${comparison}`];
  }

  private expression(scope: Scope, depth: number): Twin {
    if (depth === 0) return this.leaf(scope);
    const [a, b] = [
      this.expression(scope, depth - 1),
      this.expression(scope, Math.floor(this.random() * depth)),
    ];
    const call = (name: string): Twin => [`Math.${name}(${a[0]})`, `${name}(${a[1]})`];
    const operator = (sign: string, name: string): Twin => [
      `(${a[0]} ${sign} ${b[0]})`,
      `${name}(${a[1]}, ${b[1]})`,
    ];
    const bound = (this.random() - 0.5).toFixed(5);
    const clamp = (name: string): Twin => [
      `Math.${name}(${a[0]}, ${bound})`,
      `${name}(${a[1]}, lift(${bound}))`,
    ];
    return this.pick<() => Twin>([
      () => operator("+", "add"),
      () => operator("-", "subtract"),
      () => operator("*", "multiply"),
      () => operator("*", "multiply"),
      () => call(this.pick(["sin", "cos", "atan"])),
      () => clamp(this.pick(["min", "max"])),
      () => [`(-${a[0]})`, `negate(${a[1]})`],
      () => [`(${b[0]} / (1 + ${a[0]} ** 2))`, `multiply(${b[1]}, soften(${a[1]}))`],
      () => both`(${this.condition(scope, 0)} ? ${a} : ${b})`,
      // The side that is not taken would give NaN.
      () => both`(${[a[0], `(${a[1]})[0]`]} > 0.1234 ? ${call(this.pick(["log", "sqrt"]))} : ${b})`,
      () =>
        scope.helpers > 0
          ? both`helper${Math.floor(this.random() * scope.helpers)}(${a}, ${b}, data)`
          : a,
    ])();
  }

  private loop(scope: Scope, depth: number): Twin {
    const i = `i${this.names++}`;
    const inner = { ...scope, counters: [...scope.counters, i], isInLoop: true };
    const body = (more = {}) => this.block({ ...inner, ...more }, depth - 1);
    const unrolled = () => both`for (let ${i} = 0; ${i} < 2; ${i}++) ${body()}`;
    if (!this.hasRunTimeLoops) return unrolled();
    return this.pick<() => Twin>([
      unrolled,
      () =>
        both`for (let ${i} = 0; ${i} < data.length; ${i}++) ${body({ indexes: [...scope.indexes, i] })}`,
      () => both`{ let ${i} = data.length; while (${i}-- > 1) ${body()} }`,
      () =>
        both`{ let ${i} = 0; do ${body()} while (++${i} < data.length && ${this.condition(scope, 0)}); }`,
    ])();
  }

  private statement(scope: Scope, depth: number): Twin {
    const dice = this.random();
    if (depth > 0 && dice < 0.25) return this.loop(scope, depth);
    if (depth > 0 && dice < 0.45) {
      const [yes, no] = [this.block(scope, depth - 1), this.block(scope, depth - 1)];
      return both`if (${this.condition(scope, 1)}) ${yes} else ${no}`;
    }
    if (dice > 0.85) {
      const jumps = [
        both`return ${this.expression(scope, 1)};`,
        ...(scope.isInLoop ? ["break;", "continue;"] : []),
      ];
      return both`if (${this.condition(scope, 1)}) ${this.pick(jumps)}`;
    }
    const [a, b] = [
      this.pick(scope.variables),
      this.pick([...scope.variables, "pair[0]", "pair[1]"]),
    ];
    if (dice > 0.8) return both`[${a}, ${b}] = [${b}, ${a}];`;
    // Bounded values keep rounding from growing over the passes of a loop.
    const [plain, dual] = this.expression(scope, 2);
    return [`${b} = Math.atan(${plain});`, `${b} = atan(${dual});`];
  }

  private block(scope: Scope, depth: number, length = 1 + Math.floor(this.random() * 2)): Twin {
    const statements = Array.from({ length }, () => this.statement(scope, depth));
    return [0, 1].map((side) => `{\n${statements.map((each) => each[side]).join("\n")}\n}`) as Twin;
  }

  private body(variables: string[], helpers: number, depth: number): Twin {
    const scope = { variables, counters: [], indexes: [], helpers, isInLoop: false };
    const block = this.block(scope, depth, depth + 1);
    const result = this.expression(scope, 2);
    const total = variables.reduce<Twin>(
      (sum, name) => [`${sum[0]} + ${name}`, `add(${sum[1]}, ${name})`],
      result,
    );
    return both`{ const pair = [x, y]; ${block} return ${total}; }`;
  }

  /** Declares `f([x, y, z], data)` and its helpers. */
  program(): Twin {
    return both`
      function helper0(x, y, data) ${this.body(["x", "y"], 0, 0)}
      function helper1(x, y, data) ${this.body(["x", "y"], 1, 1)}
      function f([x, y, z], data) ${this.body(["x", "y", "z"], 2, 2)}`;
  }
}
