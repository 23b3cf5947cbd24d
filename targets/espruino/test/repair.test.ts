import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildForEspruino } from "../src/index";
import { exactNumber, readAsEspruino } from "../src/repair/exact-number";
import { BINARY, runOnEspruino, runOnNode } from "./support/espruino";
import { randomProgram } from "./support/random-program";

/** Valid ES5 that Espruino gets wrong. The functions are exported, so no minifier folds them away. */
const DEPARTURES: Record<string, [definitions: string, call: string]> = {
  "a function declared after the return that uses it": [
    "function f(x) { return g(x) + g(x); function g(y) { return h(y) * h(y); } function h(z) { return z + x; } }",
    "f(2)",
  ],
  "a var that is assigned before its declaration": [
    "function f(n) { kept = n; if (n) f(n - 1); return kept; var kept; }",
    "f(2)",
  ],
  "a var in a branch not taken": ["function f(x) { if (x) { var y = x(); } return y; }", "f(0)"],
  "labelled loops": [
    "function f(n) { var s = ''; a: for (var i = 0; i < n; i++) for (var j = 0; j < n; j++) { if (j > i) continue a; if (i > 2) break a; s += j; } return s; }",
    "f(5)",
  ],
  "default before case": [
    "function f(x) { var s = ''; switch (x) { case 1: s += 'a'; default: s += 'd'; case 2: s += 'b'; break; case 3: s += 'c'; } return s; }",
    "[1, 2, 3, 4].map(f)",
  ],
  "an exception from finally": [
    "function f(x) { try { try { x++; } finally { throw x; } } catch (e) { return e; } return 'lost'; }",
    "f(1)",
  ],
  "a return that an inner finally overrides": [
    "function f(x) { try { try { try { return x; } finally { throw 2; } } catch (e) {} } finally { f.seen = String(x); } return 'on'; }",
    "f(1)",
  ],
  "a compound assignment whose right side changes the variable": [
    "var sum; function next() { sum = 10; return 1; } function f(x) { sum = x; sum += next(); return sum; }",
    "f(1)",
  ],
  "in, within the head of a for": [
    "function f(o) { for (var n = ('a' in o) ? 1 : 2; n < 9; ) n *= 3; return n; }",
    "f({ a: 0 })",
  ],
  "a string after a skipped block": [
    "function f(x, o) { if (x) { while (x--) o.n++; } 'number' == typeof x && o.n++; return o.n; }",
    "f(0, { n: 0 })",
  ],
  "a slash after ++ or a keyword": [
    "function f(x, o) { return x++ / 2 + o.default / x; }",
    "f(3, { default: 8 })",
  ],
  "a comma in an index": ["function f(a, i) { return a[a.pop(), i]; }", "f([4, 5, 6], 1)"],
  "the test of a do loop after break": [
    "function f(list) { do { if (!list) break; list = list.next; } while (list.more); return list; }",
    "f(null)",
  ],
  "a do loop in a case after break": [
    "function f(x) { switch (x) { case 1: if (x) break; case 2: do { x *= 2; } while (++x < 5); } return x; }",
    "f(1)",
  ],
  "do with no braces": ["function f(x) { do if (x % 2) x--; while (--x > 2); return x; }", "f(9)"],
  "a slash in a character class": ["function f(s) { return /[/]/.test(s); }", "f('a/b')"],
  "names beyond ASCII, and Espruino's own keywords": [
    "function f(θ, of) { var o = { é: θ, ω: of }; return [o.é, o.ω, '°C', Object.keys(o)]; }",
    "f(1, 2)",
  ],
  "negative zero": ["function f(x) { return x / -0; }", "f(1)"],
  "a decimal literal": ["function f(x) { return x === 0.3; }", "f(3 / 10)"],
  "two buffers with equal contents": [
    "function f(a, b) { return [a.buffer === b.buffer, a.buffer !== a.subarray(1).buffer]; }",
    "f(new Float64Array(2), new Float64Array(2))",
  ],
  "emptying an array": [
    "function f(a) { a.length = 0; return a.length; }",
    "[f([1, 2]), f({ length: 3 })]",
  ],
  RangeError: [
    "function f(x) { try { throw new RangeError(x); } catch (e) { return [e, e instanceof RangeError, new Error() instanceof RangeError]; } }",
    "f('far')",
  ],
};

describe.each(Object.entries(DEPARTURES))("%s", (_, [definitions, call]) => {
  const use = `\nprint("" + ${call});`;
  const builds = () =>
    Promise.all(
      [false, true].map((minify) =>
        buildForEspruino({ code: `${definitions} export { f };` }, { minify }),
      ),
    );

  test("means the same once repaired", async () => {
    for (const { code } of await builds())
      expect(runOnNode(code + use)).toEqual(runOnNode(definitions + use));
  });

  test.skipIf(!BINARY)("fails on Espruino as written, and works once repaired", async () => {
    const expected = runOnNode(definitions + use);
    expect(runOnEspruino(definitions + use)).not.toEqual(expected);
    for (const { code } of await builds())
      expect(runOnEspruino(code + use), code).toEqual(expected);
  });
});

describe.each([false, true])("random control flow, minified: %s", (minify) => {
  const source = randomProgram(1 + Number(minify), 100);
  let built;
  const build = async () => (await (built ??= buildForEspruino({ code: source }, { minify }))).code;

  test("means the same once repaired", async () => {
    expect(runOnNode(await build())).toEqual(runOnNode(source));
  });

  test.skipIf(!BINARY)("takes the same paths on Espruino as on Node", async () => {
    expect(runOnEspruino(await build())).toEqual(runOnNode(source));
  });
});

describe("numbers", () => {
  const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
  const everyday = fc.tuple(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: -20, max: 5 }));
  const values = [
    ...fc.sample(fc.noBias(positive), { seed: 1, numRuns: 300 }),
    ...fc
      .sample(fc.noBias(everyday), { seed: 2, numRuns: 300 })
      .map(([digits, power]) => Number(`${digits}e${power}`)),
    ...Array.from({ length: 200 }, (_, index) => Math.sqrt(index + 2)),
    ...[
      Number.MIN_VALUE,
      Number.MAX_VALUE,
      Number.EPSILON,
      2 ** -1022,
      2 ** 53 + 2,
      2 ** 63,
      2 ** 64,
      1e23,
    ],
  ];

  test("every spelling is exact on a standard engine, and none is long", () => {
    const spellings = values.map(exactNumber);
    expect(spellings.map((text) => eval(text))).toEqual(values);
    expect(Math.max(...spellings.map(({ length }) => length))).toBeLessThanOrEqual(32);
  });

  test("a literal that Espruino reads correctly is left alone", async () => {
    const { code } = await buildForEspruino({ code: "print(0.5, 1e21, 12345, 0.3);" });
    expect(code).toBe("print(.5,1e21,12345,3e-1);");
  });

  test("a quotient keeps its place in the expression", async () => {
    const source =
      "function f(x) { return [x / 1.23456789012345e-7, x % -0.1234567890123456, 0.1234567890123456.toFixed(3)]; }";
    const { code } = await buildForEspruino({ code: `export ${source}` });
    expect(runOnNode(`${code} print(f(7))`)).toEqual(runOnNode(`${source} print(f(7))`));
  });

  const printWords = (list: string) =>
    `[${list}].forEach(function (x) { print(new Uint32Array(new Float64Array([x]).buffer).join()); });`;
  const wordsOf = (value: number) => new Uint32Array(new Float64Array([value]).buffer).join();

  test.skipIf(!BINARY)("our model of Espruino's parser agrees with it to the bit", () => {
    const literals = values.map((value) => value.toExponential());
    const read = literals.map(readAsEspruino);
    expect(read).not.toEqual(values);
    expect(runOnEspruino(printWords(literals.join()))).toEqual(read.map(wordsOf));
  });

  test.skipIf(!BINARY)("literals arrive exactly through a minified build", async () => {
    const { code } = await buildForEspruino({ code: printWords(values.join()) });
    expect(runOnEspruino(code)).toEqual(values.map(wordsOf));
  });
});

test("a function moves up no further than its first use", async () => {
  const code =
    "export function f(x) { if (!x) return 0; return g(x); function g(y) { return y + x; } }";
  expect((await buildForEspruino({ code }, { minify: false })).code).toMatch(
    /return 0;\s*function g.*return g\(x\)/s,
  );
});
