import { describe, expect, test } from "vitest";
import { derivativeOf, gradientOf, specialize } from "../src/compile";
import { build, expectNear, filled, refusal } from "./support";

describe("the build stops at the line, and says what to write", () => {
  test.each([
    ["derivativeOf((x) => x * Math.random())", "pass the number as a parameter"],
    ["derivativeOf((x, g) => g(x))", "pass its result as a parameter"],
    ["derivativeOf((x) => { console.log(x); return x; })", "known only at run time"],
    ["derivativeOf(changing)", "`changing` is read at run time because it is assigned to"],
    ["derivativeOf((x) => { if (x < 0) throw new Error(); return x; })", "Return NaN instead"],
    ["derivativeOf((x) => { try { return x; } catch { return 0; } })", "around the call"],
    ["derivativeOf((x) => new Date().getTime() * x)", "only for arrays"],
    ["derivativeOf(async (x) => x)", "plain function"],
    ["derivativeOf(function f(x) { return x < 1 ? x : f(x / 2); })", "write a loop"],
    ["derivativeOf((...xs) => xs[0])", "Name each parameter"],
    ["derivativeOf((v) => v[0] * v[1])", "gradientOf(f)"],
    ["derivativeOf((x) => [x])", "use `jacobianOf`"],
    ["derivativeOf((x) => { x * x; })", "must return a number"],
    ["derivativeOf((x) => x, 1.5)", "whole number from 0 to 32"],
    ["derivativeOf((v) => v[0], [-1])", "Each index"],
    ["derivativeOf()", "must be a function"],
    ["derivativeOf((x) => `${x}`.length)", "Text made at run time"],
    ["gradientOf((v) => { v[0] *= 2; return v.reduce((a, b) => a * b); })", "{ size: 3 }"],
    ["gradientOf(({ x, y }) => x * y)", "Read them by index"],
    [
      "specialize((x, n) => { const a = [x]; let b = a; while (n--) b = [x]; b[0] = 0; return a[0]; })",
      "Make a new one",
    ],
    ["gradientOf((v) => [...v][0])", "{ size: 3 }"],
    ["gradientOf((v) => { let s = 0; return v.map((x) => (s += x))[1]; })", "in a `for` loop"],
    ["gradientOf((v) => { const w = v.map((x) => x); w[0] = 1; return w[0]; })", "{ size: 3 }"],
    [
      "specialize((a) => { const b = a.map((x) => x); for (let i = 1; i < a.length; i++) a[i] = b[i - 1]; })",
      "`sizes`",
    ],
    [
      "specialize((x, n) => { const a = [x]; let b = a; while (n--) b = [b[0] * x]; a[0] = 0; return b[0]; })",
      "Make a new one",
    ],
    [
      "specialize((x, n) => { const a = [x]; let b = a; while (n--) b = [x]; return a === b; })",
      "one object",
    ],
    [
      "specialize((x, n) => { let a = [x]; while (n--) a = [x, x]; return a.length; })",
      "same shape",
    ],
    ["gradientOf((v) => v[0] * v[2], { size: 2 })", "There is no variable 2"],
    ["gradientOf((v) => v[0], { sise: 1 })", "with only: size"],
    ["jacobianOf((v) => [v[0]], { order: 'col' })", '"row" or "column"'],
    ["jacobianOf((v) => v[0])", "use `gradientOf`"],
    ["jacobianOf((out, v) => { out[out.length - 1] = v[0]; })", "length of `out`"],
    ["jacobianOf((out, v) => { if (v[0] > 0) out[0] = v[0]; })", "on every branch"],
    ["jacobianOf((out, v) => { out[0] += v[0]; })", "on every branch"],
    ["jacobianOf((out, v) => { out[1] = v[0]; })", "on every branch"],
    ["jacobianOf(hessianOf((v) => v[0]))", "{ size: 3 }"],
    ["gradientOf(gradientOf((v) => v[0]))", "fills an array"],
    ["differentiable((v) => Math.hypot(...v, 1))", "{ size: 3 }"],
    ["differentiable((v) => Math.fround(v[0]))", "32 bits"],
    ["differentiable((v, xs) => (xs[0] > 0 ? v : xs)[1])", "each side of the branch"],
    ["gradientOf(differentiable((v) => v[0]))", "cannot be compiled again"],
    [
      "specialize((n) => { const a = []; for (let i = 0; i < n; i++) a[i] = i; return a[0]; })",
      "running value",
    ],
    ["specialize((n) => new Float64Array(n)[0])", "pass it as a parameter"],
    ["specialize((a, i) => { a[i] = 1; return a[0]; })", "local variable"],
    ["specialize((x) => [x, 1].sort()[0])", "Write it as a loop"],
    ["specialize((x) => counter() * x)", "cannot reach it"],
    [
      "specialize((x) => { const o = {}; if (x > 0) o.a = 1; return Object.keys(o).length; })",
      "Name each property",
    ],
    ["constant(() => readings[0])", "`readings` is read at run time"],
    ["constant(() => Math.sin)", "Use `specialize`"],
    ["[derivativeOf][0]", "can only be called"],
    [
      "derivativeOf((x) => { let s = 0; for (let i = 0; i < 1e9; i++) s += x * i; return s; })",
      "100,000 operations",
    ],
    ["constant(() => new Float64Array(1e9))", "5,000,000 steps"],
  ])("%s", async (expression, advice) => {
    const error = await refusal(`
      interface Shifts { the: "lines" }
      let changing = Math.sin; changing = Math.cos;
      const readings = [0]; readings[0] = 1;

      export const it: unknown = ${expression}; const counter = ((n) => () => n++)(0);`);
    expect(error.message).toContain(advice);
    expect(error.loc).toMatchObject({ file: expect.stringMatching(/main\.ts$/), line: 6 });
    expect(error.frame).toMatch(/> 6 \| .*\n.*\^/);
  });

  test("in a helper's own file", async () => {
    const error = await refusal(
      'import { noisy } from "./helper"; export const f = derivativeOf(noisy);',
      {
        "helper.ts":
          "type A = 1;\n\nexport const noisy = (x: number): number => x + Math.random();",
      },
    );
    expect(error.loc).toEqual({ file: expect.stringMatching(/helper\.ts$/), line: 3, column: 48 });
    expect(error.message).toMatch(/helper\.ts:3/);
  });

  test("when a variable is private to another module, or hidden by another", async () => {
    const helper = "let k = 1; export const set = (x) => { k = x; }, f = (x) => k * x;";
    const unexported = await refusal(
      'import { f } from "./helper"; export const g = derivativeOf(f);',
      { "helper.ts": helper },
    );
    expect(unexported.message).toContain("Export it");
    const hidden = await refusal('import "./hidden.js";', {
      "hidden.js": `import { derivativeOf } from "microcalc/compile"; ${helper} export const g = (k) => derivativeOf(f);`,
    });
    expect(hidden.message).toContain("that nothing hides");
  });

  test("when a module that is met later writes to what has been folded", async () => {
    const error = await refusal(
      'import { K } from "./constants"; import "./tuner"; export const f = derivativeOf((x) => K[0] * x);',
      {
        "constants.ts": "export const K = [1];",
        "tuner.ts": 'import { K } from "./constants";\nK[0] = 2;',
      },
    );
    expect(error.message).toContain("taken its contents as constants");
    expect(error.loc).toMatchObject({ file: expect.stringMatching(/tuner\.ts$/), line: 2 });
  });
});

test("without the plugin, each function says how to add it", () => {
  for (const make of [derivativeOf, gradientOf, specialize] as any[]) {
    expect(() => make(Math.sin)).toThrow(`${make.name}() is replaced at build time`);
    expect(() => make(Math.sin)).toThrow('import microcalc from "microcalc/rollup"');
  }
});

describe("output grows in step with the function", () => {
  const sizeOf = (generated: string) => generated.length - generated.lastIndexOf("function (");
  const localsOf = (generated: string) => new Set(generated.match(/\bt\d+\b/g)).size;
  const termsOf = (count: number, term: (k: number) => string) =>
    Array.from({ length: count }, (_, k) => term(k + 1)).join(" + ");

  test.each<[string, (count: number) => string]>([
    [
      "a written sum",
      (n) => `derivativeOf((x) => ${termsOf(n, (k) => `Math.sin(${k} * x) / ${k}`)})`,
    ],
    [
      "a sum with branches",
      (n) =>
        `gradientOf(([x, y]) => ${termsOf(n, (k) => `(x > ${k} ? Math.exp(x * y / ${k}) : y)`)})`,
    ],
    [
      "many variables",
      (n) =>
        `gradientOf((v) => { let s = 0; for (let i = 1; i < ${n}; i++) s += (v[i] - v[i - 1] ** 2) ** 2; return s; })`,
    ],
    [
      "a recurrence",
      (n) =>
        `gradientOf(([x, y]) => { for (let i = 0; i < ${n}; i++) x = Math.max(Math.sin(x) * y, -1); return x; })`,
    ],
  ])("%s of 100 and of 1,000 terms", async (_, source) => {
    const [small, large] = [
      await build(`export const f = ${source(100)};`),
      await build(`export const f = ${source(1000)};`),
    ];
    expect(sizeOf(large.generated)).toBeLessThan(12 * sizeOf(small.generated));
    expect(localsOf(large.generated)).toBeLessThan(64);
  });

  test("50 steps that each use the last result twice", async () => {
    const { exports, generated } = await build(`
      const f = ([x, y]) => { for (let i = 0; i < 50; i++) x = (x * x + 1) / (x + y); return x; };
      export const gradient = gradientOf(f), hessian = hessianOf(f);`);
    // The steps converge to 1 / y.
    expectNear(filled(exports.gradient, 2, [1, 2]), [0, -1 / 4]);
    expectNear(filled(exports.hessian, 4, [1, 2]), [0, 0, 0, 1 / 4]);
    expect(generated.length).toBeLessThan(50 * 1000);
  });

  test("the cheaper mode is chosen", async () => {
    const operations = async (source: string) =>
      Number(/(\d+) operations/.exec((await build(`export const f = ${source};`)).generated)![1]);
    const chain = "for (let i = 0; i < 10; i++) s = Math.sin(s);";
    // The other mode would carry 8 slopes through the 10 steps.
    expect(
      await operations(
        `gradientOf((v) => { let s = v.reduce((a, b) => a * b); ${chain} return s; }, { size: 8 })`,
      ),
    ).toBeLessThan(40);
    expect(
      await operations(
        `jacobianOf(([s]) => { ${chain} return [1, 2, 3, 4, 5, 6, 7, 8].map((k) => Math.exp(k * s)); })`,
      ),
    ).toBeLessThan(40);
  });
});
