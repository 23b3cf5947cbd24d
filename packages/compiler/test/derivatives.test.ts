import { describe, expect, test } from "vitest";
import { build, compiled, expectNear, filled } from "./support";

describe("rules", () => {
  const x = 0.3;
  const SLOPES: Record<string, number> = {
    "Math.tan(x)": 1 / Math.cos(x) ** 2,
    "Math.acos(x)": -1 / Math.sqrt(1 - x * x),
    "Math.sinh(x)": Math.cosh(x),
    "Math.cosh(x)": Math.sinh(x),
    "Math.tanh(x)": 1 - Math.tanh(x) ** 2,
    "Math.asinh(x)": 1 / Math.sqrt(1 + x * x),
    "Math.acosh(x + 1)": 1 / Math.sqrt(1.3 ** 2 - 1),
    "Math.atanh(x)": 1 / (1 - x * x),
    "Math.expm1(x)": Math.exp(x),
    "Math.log1p(x)": 1 / 1.3,
    "Math.log2(x)": 1 / (x * Math.log(2)),
    "Math.log10(x)": 1 / (x * Math.log(10)),
    "Math.cbrt(-x)": -(x ** (-2 / 3)) / 3,
    "Math.hypot(x, 2, 2 * x)": (5 * x) / Math.sqrt(5 * x * x + 4),
    "Math.atan2(2, x)": -2 / (4 + x * x),
    "Math.min(2, x * x, 1)": 2 * x,
    "Math.fround(x)": 1,
    "x ** -2.5": -2.5 * x ** -3.5,
    "x ** 12": 12 * x ** 11,
    "(7 * x) % 2": 7,
    "1 % x": -3,
    "x * (Math.floor(x) + Math.ceil(x) + Math.round(x) + Math.trunc(x) + Math.sign(x))": 2,
    "x * (Math.clz32(x) + Math.imul(x + 2, 2) + ((x + 1) | 0) + ~x + (x > 0))": 37,
  };

  test("every Math function and operator has its slope", async () => {
    const all = await compiled(`[${Object.keys(SLOPES).map((f) => `derivativeOf((x) => ${f})`)}]`);
    Object.values(SLOPES).forEach((slope, index) => expectNear(all[index](x), slope));
  });

  test.each<[string, number, number]>([
    ["Math.pow(x, 2)", 0, 0],
    ["Math.pow(x, 2)", -2, -4],
    ["x ** 11", 0, 0],
    ["x ** 0", 0, 0],
    ["x ** 1.5", 0, 0],
    ["0 ** x", 2, 0],
    ["Math.tanh(x)", 800, 0],
    ["Math.tanh(x)", 30, 4 * Math.exp(-60)],
    ["1 / (1 + Math.exp(-x))", -800, 0],
    ["3 / x", 2, -0.75],
    ["2 ** x", 3, 8 * Math.LN2],
    ["Math.asinh(x)", 1e200, 1e-200],
    ["Math.atan2(x, 1e-200)", 1e-200, 5e199],
    ["x * Math.sqrt(x)", 0, 0],
    ["Math.sqrt(Math.max(x, 0))", -1, 0],
    ["Math.acos(Math.min(1, x))", 2, 0],
    ["Math.asin(x > 1 ? 1 : x)", 2, 0],
    ["x > 0 ? Math.log(x) * Math.sqrt(x) : 3 * x", -1, 3],
  ])("the slope of %s at %d is %d", async (f, at, slope) => {
    const [forward, reverse] = await compiled(
      // With many inputs, the gradient is taken in reverse mode.
      `[derivativeOf((x) => ${f}), gradientOf((v) => { const x = v[0]; return (${f}) + v.slice(1).reduce((a, b) => a + b); }, { size: 20 })]`,
    );
    expectNear(forward(at), slope);
    expectNear(filled(reverse, 20, [at, ...Array(19).fill(0)])[0], slope);
  });

  test("kinks have their documented slopes", async () => {
    const kinks = [
      "Math.abs(x)",
      "Math.sqrt(x)",
      "Math.cbrt(x)",
      "x ** 0.25",
      "Math.hypot(x, 0)",
      "Math.atan2(x, 0)",
      "Math.max(x, 0)",
      "Math.max(0, x)",
      "Math.min(x, 0)",
      "Math.min(0, x)",
    ];
    const all = await compiled(`[${kinks.map((f) => `derivativeOf((x) => ${f})`)}]`);
    expect(all.map((f: any) => f(0) + 0)).toEqual([0, 0, 0, 0, 0, 0, 1, 0, 1, 0]);
    expect(all.slice(0, 2).map((f: any) => f(NaN))).toEqual([NaN, NaN]);
  });

  test("a squared length is smooth at zero, however it is written", async () => {
    for (const length of ["Math.sqrt(x * x + y * y)", "Math.hypot(x, y)"]) {
      const [gradient, hessian] = await compiled(
        "[gradientOf(f), hessianOf(f)]",
        `const f = ([x, y]) => ${length} ** 2;`,
      );
      expect(filled(gradient, 2, [0, 0])).toEqual([0, 0]);
      expect(filled(hessian, 4, [0, 0])).toEqual([2, 0, 0, 2]);
    }
  });

  test("higher derivatives stay finite where the first is", async () => {
    const all = await compiled(
      "[derivativeOf(Math.tanh, 3), derivativeOf((x, n) => x ** n, 3), hessianOf(([x, y]) => x ** y)]",
    );
    expectNear([all[0](800), all[1](0, 2), all[1](0, 3)], [0, 0, 6]);
    expectNear(filled(all[2], 4, [2, 0]), [0, 0.5, 0.5, Math.LN2 ** 2]);
  });
});

describe("simplification", () => {
  test("keeps signs, and what is written with a zero", async () => {
    const sources = [
      "x + 0",
      "0 - x",
      "0 * x",
      "x * K",
      "x - x",
      "x / x",
      "-(-x)",
      "1 / (x * K)",
      "Math.sqrt(x * x)",
      "-x * -x",
      "-x / 4",
      "x * 1e200 * 1e200 / 1e300",
      "2 - -x",
      "x ** 1",
    ];
    const all = await compiled(
      `[${sources.map((f) => `[specialize((x) => ${f}), (x) => ${f}]`)}]`,
      "const K = 0;",
    );
    for (const x of [0, -0, -3, 1e-200, Infinity, NaN]) {
      all.forEach(([fast, plain]: any, index: number) =>
        expect(fast(x), `${sources[index]} at ${x}`).toBe(plain(x)),
      );
    }
  });
});

describe("forms", () => {
  const FIELD = "const field = ([x, y, z]) => [x * y, Math.sin(z) + x];";
  const [v, c] = [[2, 3, 1], Math.cos(1)];

  test("derivatives of any order, partial and mixed", async () => {
    const all = await compiled(
      "[derivativeOf(Math.sin, 0), derivativeOf((x) => x * Math.exp(2 * x), 10), derivativeOf(f, [1]), derivativeOf(f, [0, 0, 1]), derivativeOf(f, [2])]",
      "const f = (v, k) => k * v[0] ** 3 * v[1] ** 2;",
    );
    expectNear(all[0](1), Math.sin(1));
    expectNear(all[1](0), 10 * 2 ** 9);
    expect(all.slice(2).map((f: any) => f(v, 10))).toEqual([480, 720, 0]);
  });

  test("Jacobians by row and by column, and their products with vectors", async () => {
    const [byRow, byColumn, times, weighted] = await compiled(
      '[jacobianOf(field), jacobianOf(field, { order: "column" }), jacobianVectorOf(field), vectorJacobianOf(field)]',
      FIELD,
    );
    expect(filled(byRow, 6, v)).toEqual([3, 2, 0, 1, 0, c]);
    expect(filled(byColumn, 6, v)).toEqual([3, 1, 2, 0, 0, c]);
    expectNear(filled(times, 2, v, [1, 10, 100]), [23, 1 + 100 * c]);
    expectNear(filled(weighted, 3, v, [1, 10]), [13, 2, 10 * c]);
  });

  test("variables that the function never reads get zeros, and their place in the layout", async () => {
    const [gradient, byRow, byColumn, hessian, constant] = await compiled(
      '[gradientOf(f), jacobianOf(g), jacobianOf(g, { order: "column" }), hessianOf(f), gradientOf(() => 5)]',
      "const f = (v) => v[0] * v[1], g = (v) => [f(v), v[0]];",
    );
    expect(filled(gradient, 3, v)).toEqual([3, 2, 0]);
    expect(filled(byRow, 6, v)).toEqual([3, 2, 0, 1, 0, 0]);
    expect(filled(byColumn, 6, v)).toEqual([3, 1, 2, 0, 0, 0]);
    expect(filled(hessian, 9, v)).toEqual([0, 1, 0, 1, 0, 0, 0, 0, 0]);
    expect(filled(constant, 3, v)).toEqual([0, 0, 0]);
  });

  test("the output may be the point, the vector or the data", async () => {
    const [jacobian, times, scaled, wide] = await compiled(
      `[jacobianOf(swap), jacobianVectorOf(swap), gradientOf((v, w) => v[0] * w[1] + v[1] * w[0]),
        gradientOf((v) => v.reduce((sum, x, i) => sum + x * v[99 - i], 0), { size: 100 })]`,
      "const swap = ([x, y]) => [x * y, x * x];",
    );
    const [shared, direction, data] = [
      [2, 3, 0, 0],
      [1, 10],
      [5, 7],
    ];
    expect(jacobian(shared, shared)).toEqual([3, 2, 4, 0]);
    expect(times(direction, [2, 3], direction)).toEqual([23, 4]);
    scaled(data, [1, 1], data);
    expect(data).toEqual([7, 5]);
    const long = Array.from({ length: 100 }, (_, i) => i);
    wide(long, long);
    expect(long).toEqual(long.map((_, i) => 2 * (99 - i)));
  });

  test("a function may change its own copy of the point", async () => {
    const gradient = await compiled("gradientOf((v) => { v[0] *= v[1]; return v[0] * v[0]; })");
    expect(filled(gradient, 2, Object.freeze([2, 3]))).toEqual([36, 24]);
  });

  test("nested derivatives keep their variables apart", async () => {
    const all = await compiled(
      `[derivativeOf((x) => x * derivativeOf((y) => x + y)(1)),
        derivativeOf((x) => derivativeOf((y) => x * y * y)(x)),
        derivativeOf(derivativeOf(slope)),
        gradientOf((v) => derivativeOf((t) => v[0] * t * t + v[1] * t)(v[2])),
        jacobianOf((v) => { const g = [0, 0, 0]; gradient(g, v); return g; })]`,
      "const slope = derivativeOf((x) => x ** 5), gradient = gradientOf((v) => v[0] * v[0] * v[1]);",
    );
    expect([all[0](1), all[1](3), all[2](2)]).toEqual([1, 12, 240]);
    expect(filled(all[3], 3, v)).toEqual([2, 1, 4]);
    expect(filled(all[4], 9, v)).toEqual([6, 4, 0, 4, 0, 0, 0, 0, 0]);
  });
});

describe("run-time loops", () => {
  test("an iteration to convergence stays a loop, at each order", async () => {
    const { exports, generated } = await build(`
      function root(a) {
        let x = a;
        for (let i = 0; i < 60; i++) {
          const next = (x + a / x) / 2;
          if (Math.abs(next - x) <= 1e-16 * x) return next;
          x = next;
        }
        return NaN;
      }
      export const known = constant(() => derivativeOf(root)(4));
      export const all = [derivativeOf(root), derivativeOf(root, 2), derivativeOf(derivativeOf(root, 2))];`);
    expectNear(
      [exports.known, ...exports.all.map((f: any) => f(4))],
      [1 / 4, 1 / 4, -1 / 32, 3 / 256],
    );
    expect(generated.match(/while/g)).toHaveLength(3);
  });

  test("a sum over data gives a gradient and a Hessian in one pass", async () => {
    const { exports, generated } = await build(`
      const cost = ([a, b], points) => points.reduce((sum, { x, y }) => sum + (a * x + b - y) ** 2, 0);
      export const hessian = hessianOf(cost, { size: 2 });`);
    const out = [0, 0, 0, 0];
    expect(
      exports.hessian(
        out,
        [1, 1],
        [
          { x: 1, y: 0 },
          { x: 2, y: 1 },
        ],
      ),
    ).toBe(8);
    expect(out).toEqual([10, 6, 6, 4]);
    expect(generated.match(/while/g)).toHaveLength(1);
  });

  test("a loop or a read on the side not taken does not run", async () => {
    const f = await compiled(`derivativeOf((x, rows) => {
      const halve = () => { let y = x; while (y > 1 || y < 0) y /= y < 0 ? 1 : 2; return y; };
      let sum = x > 0 ? halve() : 0;
      if (x > 2) sum += halve();
      for (let i = 0; i < 20; i++) if (rows && i < rows.length) sum += rows[i][0] * x;
      return sum;
    })`);
    expect([f(-1), f(3, []), f(-1, [[2], [3]])]).toEqual([0, 0.5, 5]);
  });

  test("a run-time index may choose among the variables, or in a table", async () => {
    const [gradient, lookUp] = await compiled(
      `[gradientOf((v, at) => { let sum = 0; for (const i of at) sum += v[i] ** 2; return sum; }, { size: 3 }),
        derivativeOf((x) => { const i = Math.floor(x); return TABLE[i] + (x - i) * (TABLE[i + 1] - TABLE[i]); })]`,
      "const TABLE = [0, 1, 4, 9];",
    );
    expect(filled(gradient, 3, [1, 2, 3], [2, 0, 2])).toEqual([2, 0, 12]);
    expect([lookUp(0.5), lookUp(2.5)]).toEqual([1, 5]);
  });
});

describe("warnings", () => {
  test.each(["x === 0 ? 0 : x", "x ? Math.sin(x) / x : 1", "2 * x != 1 ? x : 0.5"])(
    "%s may lose its slope",
    async (f) => {
      const { warnings } = await build(
        `\ntype Unused = 1;\nexport const f = derivativeOf((x: number) =>\n${f});`,
      );
      expect(warnings).toMatchObject([
        { message: expect.stringContaining("equality"), loc: { line: 4 } },
      ]);
    },
  );

  test("an iteration may run until nothing changes", async () => {
    const { exports, warnings } = await build(`export const f = derivativeOf((a) => {
      let x = a, last;
      do { last = x; x = (x + a / x) / 2; } while (x !== last);
      return x;
    });`);
    expectNear(exports.f(4), 0.25);
    expect(warnings).toEqual([]);
  });

  test("equality of data, of steps or with NaN loses nothing", async () => {
    const { warnings } = await build(
      "export const f = derivativeOf((x, mode) => (mode === 1 || Math.floor(x) === 2 || x !== x || x * 0 !== 0 ? x : 2 * x));",
    );
    expect(warnings).toEqual([]);
  });
});
