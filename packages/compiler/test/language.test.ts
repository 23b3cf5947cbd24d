import { describe, expect, test } from "vitest";
import { build, compiled, filled } from "./support";

const BODIES: Record<string, string> = {
  destructuring: `const { a, b: [c, d = 7, ...rest], ...others } = { a: x, b: [y, undefined, 1, 2], e: x * y };
    return a + c * d + rest.length + others.e;`,
  "spread and templates": `const all = [...[x, y], 3], named = { ...{ k1: x }, [\`k\${1 + 1}\`]: y };
    return Math.max(...all) + named.k1 * named.k2;`,
  "compound assignment":
    "let a = x, b; a **= 2; a -= y; a %= 5; b ??= a++; b ||= 4; b &&= b + --a; return a + b;",
  "bit operations": "return ((x & 3) | (y << 2)) ^ (x >>> 28) ^ ~(y >> 1);",
  "switch with fall-through": `let r = 0;
    switch (Math.round(x)) { case 0: r += 1; case 1: r += y; break; default: r = 9; case -3: r *= 2; break; case 2: return -y; }
    return r;`,
  "labelled jumps": `let r = 0;
    outer: for (let i = 0; i < data.length; i++) {
      for (let j = 0; j < data.length; j++) { if (data[j] > x) continue outer; if (data[i] < y - 4) break outer; r += j + 1; }
      r *= 2;
    }
    block: { if (r > 3) break block; r = -r; }
    return r;`,
  "a return from nested run-time loops": `for (const a of data) for (const b of data) if (a + b > x + y) return a * b; return -1;`,
  "a loop that only a return ends": "let n = 0; while (true) { if (++n > x) return n * y; }",
  "do…while with continue":
    "let n = 0, r = 0; do { if (n % 2) continue; r += n; } while (++n < x + 3); return r;",
  "variables that trade places in a loop":
    "let a = x, b = y, c = 1; for (let i = 0; i < data.length; i++) [a, b, c] = [b, c, a + b]; return a + 10 * b + 100 * c;",
  finally: `let r = 0; const f = () => { try { if (x > y) return r + 1; r = 5; } finally { r += 10; } return r; }; return f() + r;`,
  "closures of each pass":
    "const fs = []; for (let i = 0; i < 3; i++) fs.push(() => i * x); return fs[0]() + fs[1]() * fs[2]();",
  "hoisting and shadowing":
    "var a = twice(x); { let a = 1; y += a; } if (x > 0) { var b = 2; } return a + y + (b ?? 9); function twice(x) { return 2 * x; }",
  "recursion that ends at build time":
    "const power = (b, n) => (n ? b * power(b, n - 1) : 1); return power(x, 5);",
  "arrays chosen at run time":
    "const a = [1, 2], b = [3, 4, 5]; const c = x > y ? a : b; c[0] += y; return a[0] * b[0] + c.length;",
  "functions chosen at run time": "return (x > 0 ? Math.sin : (t) => t * t)(y);",
  "an array returned early":
    "const f = () => { const a = [x]; if (y > 1) return a; a[0] = 7; return a; }; return f()[0];",
  "methods and optional chains":
    "const o = { k: y, f(t) { return this.k * t; } }; return o.f(x) + (o.g?.(x) ?? 1) + (data[7]?.a.b ?? 2) + o.f.call({ k: 2 }, x);",
  "array methods": `const a = Array.from({ length: 4 }, (_, i) => x + i).map((t) => t * y).concat([1], 2).slice(1).reverse();
    a.unshift(a.pop());
    return a.reduceRight((s, t) => 2 * s + t) + a.findIndex((t) => t > 2) + Number(a.every((t) => t > 0)) + new Array(2).fill(x)[1];`,
  "methods of data":
    "let r = 0; data.forEach((d, i) => { r += d * i; }); return r + (data.some((d) => d > x) ? 10 : 0) + data.indexOf(y);",
  "typed arrays": `const f = new Float32Array([x / 3]), i = new Int8Array(2), u = Uint16Array.of(y - 9), d = new Float64Array(4);
    i[0] = 100 * x; i[5] = 1; d.subarray(1, 3).set([x, y]); return f[0] + i[0] + i.length + u[0] + d[2];`,
  "keys of objects":
    "const o = Object.freeze({ a: x, b: y }); let r = 0; for (const k in o) r = 3 * r + o[k]; for (const [, t] of Object.entries(o)) r += t; return r;",
  "tests of numbers":
    "return [Number.isInteger(x), isFinite(1 / x), Number.isNaN(x / x), typeof x === 'number', !y].reduce((s, t) => 2 * s + (t ? 1 : 0), Number.EPSILON);",
  "a search of a table":
    "const T = [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6]; let i = 0; while (i < T.length - 1 && T[i] < x) i++; return T[i] * y;",
  "a long search of computed values":
    "const T = Array.from({ length: 30 }, (_, i) => y * i); for (let i = 0; i < 30; i++) if (T[i] > x) return i; return -1;",
  "a row chosen at run time":
    "const rows = [[1], [2]], at = x > y ? 0 : 1, row = rows[at]; rows[0][0] = y; row[0] += 1; rows[at] = [7]; return row[0] + 10 * rows[1][0];",
  "nested negation": "return !(x > 0 ? y : !y) ? -(-x - -y) : -(x - (y - 1)) / (2 / (x * y + 9));",
};

describe("a specialised function computes what its source does", () => {
  test.each(Object.entries(BODIES))("%s", async (_, body) => {
    const [fast, plain] = await compiled(
      "[specialize(f), f]",
      `function f(x, y, data) { ${body} }`,
    );
    for (const x of [-3, 0, 1, 2, 4.5]) {
      for (const y of [-1, 0, 2.5]) {
        for (const data of [[], [2.5], [1, -2, 3, 0]]) {
          expect(fast(x, y, data) + 0, `at ${x}, ${y}, [${data}]`).toBe(plain(x, y, data) + 0);
        }
      }
    }
  });
});

describe("writes", () => {
  test("an output is written only where the source writes it", async () => {
    const f = await compiled(
      "specialize((out, x) => { if (x < 0) return false; out.re = x; if (x > 1) out.im = 2; return true; })",
    );
    const outs = [{}, {}, {}];
    expect([f(outs[0], -1), f(outs[1], 1), f(outs[2], 3)]).toEqual([false, true, true]);
    expect(outs).toStrictEqual([{}, { re: 1 }, { re: 3, im: 2 }]);
  });

  test("a run-time loop fills an array, even in place", async () => {
    const f = await compiled(`specialize((out, xs) => {
      out[0] = xs[0];
      let sum = 0;
      for (let i = 1; i < xs.length; i++) { sum += xs[i]; if (sum > 0) out[i] = sum; }
      return sum;
    })`);
    const xs = [5, -1, 2, 3];
    expect(filled(f, 4, xs)).toEqual([5, NaN, 1, 4]);
    expect([f(xs, xs), xs]).toEqual([4, [5, -1, 1, 4]]);
    const double = await compiled(
      "specialize((xs) => { for (let i = 0; i < xs.length; i++) xs[i] *= 2; return xs; })",
    );
    expect(double([1, 2])).toEqual([2, 4]);
  });

  test("state that lasts between calls is kept", async () => {
    const { exports } = await build(`
      let last = 0;
      const state = { sum: 0, gain: 2 };
      export const step = specialize((x) => { const change = x - last; last = x; state.sum += state.gain * change; return state.sum + change; });`);
    expect([exports.step(1), exports.step(4), exports.step(4)]).toEqual([3, 11, 8]);
  });

  test("scratch that nothing else reads is not written", async () => {
    const { exports, generated } = await build(
      'import { length } from "./helper"; export const f = derivativeOf((x) => length(x, 4));',
      {
        "helper.ts":
          "const scratch = new Float64Array(2); export function length(x, y) { scratch[0] = x; scratch[1] = y; return Math.hypot(scratch[0], scratch[1]); }",
      },
    );
    expect(exports.f(3)).toBe(0.6);
    expect(generated).not.toContain("scratch");
  });
});

describe("what the program may change is read at run time", () => {
  test.each([
    ["a variable", "let k = 1;", "k", "k = 5"],
    ["an element", "const k = [1];", "k[0]", "k[0] = 5"],
    [
      "a property, through an alias",
      "const k = { a: { b: 1 } }; const { a } = k;",
      "k.a.b",
      "a.b += 4",
    ],
    ["an array, by a method", "const k = new Float64Array([1]);", "k[0]", "k.fill(5)"],
    ["an array that grows", "const k = [0];", "k.length", "k.push(1, 2, 3, 4)"],
    [
      "an array, by a helper",
      "const k = [1]; const same = (a) => a; function put(a) { same(a)[0] = 5; }",
      "k[0]",
      "put(k)",
    ],
    [
      "an array in a container",
      "const k = [1], all = { list: [k] };",
      "k[0]",
      "for (const each of all.list) each[0] = 5",
    ],
    [
      "an object, by its own method",
      "const k = { a: 1, put() { this.a = 5; } };",
      "k.a",
      "k.put()",
    ],
    ["an object, by unknown code", "const k = { a: 1 };", "k.a", "Reflect.set(k, 'a', 5)"],
    ["an object, by Object.assign", "const k = { a: 1 };", "k.a", "Object.assign(k, { a: 5 })"],
    [
      "an object, by a callback",
      "const k = [{ a: 1 }];",
      "k[0].a",
      "k.forEach((each) => { each.a = 5; })",
    ],
    [
      "an object, through a copy of its container",
      "const k = [{ a: 1 }];",
      "k[0].a",
      "Array.from(k)[0].a = 5",
    ],
    [
      "an object that a getter hands out",
      "const k = [1]; const get = () => k;",
      "k[0]",
      "get()[0] = 5",
    ],
    ["an array, by destructuring", "const k = [1];", "k[0]", "[k[0]] = [5]"],
    [
      "an array, through its buffer",
      "const k = new Float64Array([1]);",
      "k[0]",
      "new Float64Array(k.buffer)[0] = 5",
    ],
    [
      "an array, through a view",
      "const k = new Float64Array([0, 1]), view = k.subarray(1);",
      "view[0]",
      "k[1] = 5",
    ],
    [
      "an array, by a compiled function",
      "const k = [1], g = gradientOf((v) => 5 * v[0]);",
      "k[0]",
      "g(k, [0])",
    ],
    [
      "an array, by one of our packages",
      'import { scale } from "microcalc/poly"; const k = [1];',
      "k[0]",
      "scale(k, k, 5)",
    ],
  ])("%s", async (_, declaration, read, change) => {
    const { exports } = await build(`${declaration}
      export const f = derivativeOf((x) => ${read} * x);
      export function change() { ${change}; }`);
    const before = exports.f(0);
    exports.change();
    expect([before, exports.f(0)]).toEqual([1, 5]);
  });

  test("a constant that was computed from a variable keeps the value that it got", async () => {
    const { exports } = await build(`let k = 1; const first = 2 * k, both = [k, 3]; k = 5;
      export const f = derivativeOf((x) => (first + both[0] * both[1]) * x);`);
    expect(exports.f(0)).toBe(5);
  });

  test("the parameters and locals of an enclosing function, whatever their names", async () => {
    const make = await compiled(
      "(out, t0) => { const v = out + 1, $sin = 2; return gradientOf(([x]) => out * x + t0 * x + v * $sin * Math.cos(x + Math.PI / 2)); }",
    );
    expect(filled(make(1, 10), 1, [0])).toEqual([7]);
  });

  test("another module's variable, and an object that an importer writes", async () => {
    const { exports } = await build(
      'import { f } from "./model"; import { setGain, tuning } from "./settings"; tuning.offset = 10; setGain(3); export { f };',
      {
        "model.ts":
          'import { derivativeOf } from "microcalc/compile"; import { scaled } from "./settings"; export const f = derivativeOf(scaled);',
        "settings.ts":
          "export let gain = 1; export const tuning = { offset: 0 }; export const setGain = (g) => { gain = g; }; export const scaled = (x) => (gain + tuning.offset) * x;",
      },
    );
    expect(exports.f(0)).toBe(13);
  });
});

test("helpers and constants come through every form of import", async () => {
  const { exports, generated } = await build(
    `import square, { cube as third, K, nested } from "./barrel"; import * as all from "./barrel"; import table from "./table.json";
    import * as compile from "microcalc/compile";
    export const f = compile.derivativeOf((x) => square(x) + third(x) + K * all.cube(x) + nested.cube(x) + table.slopes[1] * x + Kind.Second * x);
    enum Kind { First, Second }`,
    {
      "barrel.ts":
        'export * from "./lib/powers.ts"; export * as nested from "./lib/powers.ts"; export { default } from "./lib/powers.ts";',
      "lib/powers.ts":
        "export default function (x: number) { return x * x; } export const cube = <T,>(x: number) => x ** 3, K = 10;",
      "table.json": '{ "slopes": [1, 1000] }',
    },
  );
  expect(exports.f(2)).toBe(4 + 12 * 12 + 1000 + 1);
  expect(generated).not.toContain("microcalc/compile");
});

test("a constant may be a table of any plain data", async () => {
  const table = {
    "a b": [-0, NaN, -Infinity, 1e-320],
    text: '"\u2028</\0$&',
    none: null,
    inner: { ok: true },
  };
  const got = await compiled(
    String.raw`constant(() => ({ "a b": [-0, 0 / 0, -1 / 0, 1e-320], text: '"\u2028</\0$&', none: null, inner: { ok: true }, bytes: new Uint8Array([257]) }))`,
  );
  expect(got).toEqual({ ...table, bytes: new Uint8Array([1]) });
});

test("a call may stand anywhere that an expression may", async () => {
  const { exports } = await build(`let a = 1
    derivativeOf((x) => x * x)(3)
    export const all = [constant(() => -2) ** 2, 1 - constant(() => -2), constant(() => 5).toFixed(1), (() => constant(() => ({ a: 1 })))()]
    export default derivativeOf((x) => x * x)`);
  expect([...exports.all, exports.default(3)]).toEqual([4, 3, "5.0", { a: 1 }, 6]);
});
