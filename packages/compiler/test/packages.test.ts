import { describe, expect, test } from "vitest";
import { build, compiled, expectNear, filled, refusal, requireBuilt } from "./support";

const complex = requireBuilt("microcalc/complex");
const matrix = requireBuilt("microcalc/matrix");
const multivector = requireBuilt("microcalc/multivector");

/** The body of the last function in a module. */
const bodyOf = (generated: string) => generated.slice(generated.lastIndexOf("function ("));

describe("poly", () => {
  test("a constant polynomial becomes one expression, though the program uses it too", async () => {
    const { exports, generated } = await build(`
      import { evaluate } from "microcalc/poly";
      const P = [2, -3, 0, 1];
      export const slow = (x: number) => evaluate(P, x);
      export const fast = specialize((x: number) => evaluate(P, x));`);
    expect(bodyOf(generated)).toContain("return (x * x - 3) * x + 2;");
    expect(exports.fast(4)).toBe(54);
  });

  test("a polynomial in several variables is unrolled and differentiated", async () => {
    const { exports, generated } = await build(`
      import { evaluateTerms, pow, sin } from "microcalc/poly";
      const TERMS = [[2.5, pow(2), sin], [3, pow(-1), pow(3)]];
      export const value = constant(() => evaluateTerms(TERMS, [2, 1]));
      export const gradient = gradientOf((v) => evaluateTerms(TERMS, v));`);
    expectNear(exports.value, 10 * Math.sin(1) + 1.5);
    expectNear(filled(exports.gradient, 2, [2, 1]), [
      10 * Math.sin(1) - 0.75,
      10 * Math.cos(1) + 4.5,
    ]);
    expect(bodyOf(generated)).not.toMatch(/while|TERMS/);
  });

  test("the coefficients may be the variables, or data of any length", async () => {
    const [byCoefficients, byX] = await compiled(
      "[gradientOf((p, x) => evaluate(p, x), { size: 3 }), derivativeOf((x, p) => evaluate(p, x), 2)]",
      'import { evaluate } from "microcalc/poly";',
    );
    expect(filled(byCoefficients, 3, [5, 6, 7], 2)).toEqual([1, 2, 4]);
    expect([byX(2, [5, 6, 7, 1]), byX(2, [])]).toEqual([26, 0]);
  });
});

describe("complex", () => {
  const NAMES =
    "reciprocal sqrt exp log sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh".split(
      " ",
    );
  const POINTS = [
    [0.6, 0.3],
    [-1.5, 0.7],
    [0.4, 0],
    [0, 0.4],
    [0.5, 0.5],
    [3, -2],
    [1.5, 0],
    [0, 0],
  ];

  test.each(NAMES)("%s has the slopes of its own values, on the axes too", async (name) => {
    const jacobian = await compiled(
      `jacobianOf(([re, im]) => { complex.${name}(z, complex.set(z, re, im)); return [z.re, z.im]; })`,
      'import * as complex from "microcalc/complex"; const z = complex.createComplex();',
    );
    const at = (re: number, im: number) => complex[name]({ re: 0, im: 0 }, { re, im });
    const slope = (re: number, im: number, dRe: number, dIm: number, part: string) =>
      (at(re + dRe, im + dIm)[part] - at(re - dRe, im - dIm)[part]) / 2e-6;
    for (const [re, im] of POINTS) {
      const expected = ["re", "im"].flatMap((part) => [
        slope(re, im, 1e-6, 0, part),
        slope(re, im, 0, 1e-6, part),
      ]);
      const isOnCutOrPole = expected.some((each) => Math.abs(each) > 100);
      if (isOnCutOrPole) continue;
      const got = filled(jacobian, 4, [re, im]);
      const worst = Math.max(...got.map((each, i) => Math.abs(each - expected[i])));
      expect.soft(worst, `at ${re}, ${im}: ${got} for ${expected}`).toBeLessThan(1e-7);
    }
  });
});

test("a complex quotient and power keep their slopes on the real axis", async () => {
  const [quotient, power] = await compiled(
    "[jacobianOf(of(divide)), jacobianOf(of(pow))]",
    `import { divide, pow } from "microcalc/complex";
    const of = (f) => ([re, im]) => { const z = f({ re: 0, im: 0 }, { re: 2, im: 0 }, { re, im }); return [z.re, z.im]; };`,
  );
  expectNear(filled(quotient, 4, [4, 0]), [-1 / 8, 0, 0, -1 / 8]);
  expectNear(filled(power, 4, [3, 0]), [8 * Math.LN2, 0, 0, 8 * Math.LN2]);
});

describe("matrix", () => {
  const IMPORT =
    'import { createMatrix, createWorkspace, mat3Multiply, mat3Solve, multiply, quatRotate, solve } from "microcalc/matrix";';

  test("a product of fixed size is unrolled, keeps its checks, and may be done in place", async () => {
    const { exports, generated } = await build(`${IMPORT}
      export const product = specialize((out, a, b) =>
        multiply(createMatrix(2, 2, out), createMatrix(2, 2, a), createMatrix(2, 2, b)));`);
    const a = [1, 2, 3, 4];
    expect(exports.product(a, a, [5, 6, 7, 8])).toEqual({ ok: true, code: "ok" });
    expect(a).toEqual([19, 22, 43, 50]);
    const short = [0];
    expect([exports.product(short, a, a).code, short]).toEqual(["bad-size", [0]]);
    expect(exports.product(a, a, [NaN, 0, 0, 0]).code).toBe("not-finite");
    expect(bodyOf(generated)).not.toMatch(/while|for/);
  });

  test("of a module's matrices, it folds only those that nothing writes", async () => {
    const { exports, generated } = await build(`${IMPORT}
      export const a = createMatrix(2, 2), out = createMatrix(2, 2);
      const fixed = createMatrix(2, 2, [1, 0, 2, 3]);
      export function load(values) { for (let i = 0; i < 4; i++) a.data[i] = values[i]; }
      export const step = specialize(() => { multiply(out, a, fixed); });`);
    exports.load([1, 2, 3, 4]);
    exports.step();
    expect([...exports.out.data]).toEqual([5, 6, 11, 12]);
    expect(bodyOf(generated)).not.toMatch(/fixed|while/);
  });

  test("kernels are inlined", async () => {
    const [rotate, square] = await compiled(
      "[specialize((out, q, v) => quatRotate(out, q, v)), specialize((a) => mat3Multiply(a, a, a), { sizes: [9] })]",
      IMPORT,
    );
    const v = [1, 2, 0];
    expectNear(rotate(v, [Math.SQRT1_2, 0, 0, Math.SQRT1_2], v), [-2, 1, 0]);
    const a = [1, 2, 3, 4, 5, 6, 7, 8, 9];
    expect(square([...a])).toEqual(matrix.mat3Multiply([...a], a, a));
  });

  test("a linear solve is differentiated", async () => {
    const jacobian = await compiled(
      `jacobianOf(([t]) => {
        const x = [0, 0, 0];
        mat3Solve(x, [t, 1, 0, 1, 3, 0, 0, 0, 2], [1, 2, t]);
        return x;
      })`,
      IMPORT,
    );
    // x = (1, 2t − 1) / (3t − 1), and t / 2.
    expectNear(filled(jacobian, 3, [2]), [-3 / 25, 1 / 25, 0.5]);
  });

  test("so is a pivoted solve, with a workspace that the module keeps", async () => {
    const { exports, warnings } = await build(`${IMPORT}
      const work = createWorkspace(2, 2);
      export const jacobian = jacobianOf(([t]) => {
        const x = [0, 0];
        solve(x, createMatrix(2, 2, [t, 1, 1, 3]), [1, 2], work);
        return x;
      });`);
    const { jacobian } = exports;
    expect(warnings).toEqual([]);
    expectNear(filled(jacobian, 2, [2]), [-3 / 25, 1 / 25]);
    expectNear(filled(jacobian, 2, [0]), [-3, 1]);
  });

  test("a product of unknown size that could overwrite its input is refused", async () => {
    const error = await refusal(`import { multiplyVector, createMatrix } from "microcalc/matrix";
      export const f = specialize((out, a, v) => multiplyVector(out, a, v));`);
    expect(error.message).toContain("`sizes`");
  });
});

describe("multivector", () => {
  const PGA =
    'import { createAlgebra, geometricProduct, sandwich } from "microcalc/multivector"; export const pga = createAlgebra(3, 0, 1);';

  test("a motor moves a point with no loop, branch or table", async () => {
    const { exports, generated } = await build(`${PGA}
      export const motorOf = (m) => [m[0], 0, 0, m[1], 0, m[2], m[3], 0, 0, m[4], m[5], 0, m[6], 0, 0, m[7]];
      export const pointOf = (p) => [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, p[2], 0, p[1], p[0], 0];
      export const move = specialize((out, m, p) => {
        const moved = new Float64Array(16);
        sandwich(moved, motorOf(m), pointOf(p), pga);
        [out[0], out[1], out[2]] = [moved[14], moved[13], moved[11]];
      });`);
    const [m, p] = [
      [0.5, -0.1, 0.7, 0.2, 1.5, -2, 0.3, 0.9],
      [3, -4, 5],
    ];
    const moved = new Float64Array(16);
    multivector.sandwich(moved, exports.motorOf(m), exports.pointOf(p), exports.pga);
    expectNear(filled(exports.move, 3, m, p), [moved[14], moved[13], moved[11]]);
    expect(bodyOf(generated)).not.toMatch(/while|if|\?|pga/);
  });

  test("a rotor is differentiated by its angle", async () => {
    const jacobian = await compiled(
      "jacobianOf(([angle]) => { const rotor = [0, 0, 0, angle]; exp(rotor, rotor, plane); return rotor; })",
      'import { createAlgebra, exp } from "microcalc/multivector"; const plane = createAlgebra(2);',
    );
    for (const angle of [0, 0.3, 5])
      expectNear(filled(jacobian, 4, [angle]), [-Math.sin(angle), 0, 0, Math.cos(angle)]);
  });

  test("a coefficient that is zero keeps its slope", async () => {
    const jacobian = await compiled(
      `jacobianOf((v) => { const out = [0, 0, 0, 0]; geometricProduct(out, v, [0, 0, 1, 0], plane); return out; }, { size: 4 })`,
      `${PGA} const plane = createAlgebra(2);`,
    );
    // 1, e1, e2 and e12, times e2, are e2, e12, 1 and e1.
    expect(filled(jacobian, 16, [0, 0, 0, 0])).toEqual([
      0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0,
    ]);
  });
});

describe("math", () => {
  test("derivatives call microcalc/math where the source does", async () => {
    const { exports, generated } = await build(`import { sin, powi } from "microcalc/math";
      export const f = derivativeOf((x, n) => sin(x) + powi(x, n));`);
    expect(generated).toContain('import { cos as $cos } from "microcalc/math"');
    expect(generated).not.toContain("Math.");
    expectNear([exports.f(2, 3), exports.f(0, 0)], [Math.cos(2) + 12, 1]);
  });
});

describe("constant", () => {
  test("gives a Gauss rule and a Chebyshev fit, which compiled code unrolls", async () => {
    const { exports, generated } = await build(`
      import { createResult } from "microcalc/core";
      import { createLegendreRule, integrateGauss } from "microcalc/integrate";
      import { approximate, createApproximator, evaluateChebyshev } from "microcalc/poly";
      export const large = constant(() => createLegendreRule(64));
      const RULE = constant(() => createLegendreRule(8));
      const SERIES = constant(() => {
        const series = new Float64Array(17);
        approximate(series, Math.exp, 0, 1, createApproximator({ maxDegree: 16, relTol: 1e-14 }));
        return series;
      });
      export const ofFit = derivativeOf((x) => evaluateChebyshev(SERIES, 0, 1, x));
      export const ofIntegral = derivativeOf((a) => integrateGauss(createResult(), (t) => Math.sin(a * t), 0, 1, RULE).value);`);
    expect(exports.large).toEqual(requireBuilt("microcalc/integrate").createLegendreRule(64));
    expectNear(
      [exports.ofFit(0.5), exports.ofIntegral(1)],
      [Math.exp(0.5), Math.sin(1) + Math.cos(1) - 1],
      1e-11,
    );
    expect(generated).not.toContain("while");
  });

  test("runs the packages at build time", async () => {
    const { exports, generated } = await build(`
      import { createResult } from "microcalc/core";
      import { createIntegrator, integrate } from "microcalc/integrate";
      import { createMatrix, createWorkspace, solve } from "microcalc/matrix";
      import { createRootFinder, roots } from "microcalc/poly";
      const out = createResult(), quad = createIntegrator();
      export const area = constant(() => integrate(out, derivativeOf((x) => x * Math.sin(x)), 0, 1, quad).value);
      export const x = constant(() => {
        const x = new Float64Array(2);
        solve(x, createMatrix(2, 2, [2, 1, 1, 3]), [1, 2], createWorkspace(2, 2));
        return x;
      });
      export const zeros = constant(() => {
        const re = [0, 0], im = [0, 0];
        roots(re, im, [2, -3, 1], createRootFinder(2));
        return re;
      });`);
    expectNear(exports.area, Math.sin(1));
    expectNear(exports.x, [0.2, 0.6]);
    expectNear(exports.zeros, [1, 2]);
    expect(generated).toMatch(/x = new Float64Array\(\[0\.[12]/);
  });
});
