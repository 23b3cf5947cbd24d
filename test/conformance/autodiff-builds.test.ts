import fc from "fast-check";
import { callEach } from "microcalc/emulator";
import { expect, test } from "vitest";
import { expression, point } from "../../packages/autodiff/test/programs";
import { gradientOf, hessianOf, taped } from "../../packages/autodiff/test/support";
import { buildForEspruino } from "../../targets/espruino/src/index";
import { expectClose, scratchFile } from "../support";

test("a tape agrees with the compiler on random programs", async () => {
  const short = expression.filter((text) => text.length > 40 && text.length < 250);
  const programs = fc.sample(fc.tuple(short, point), { seed: 11, numRuns: 20 });
  const pairs = programs.map(([text]) => {
    const f = `(v) => { const [x, y, z] = v; return ${text}; }`;
    return `[gradientOf(${f}), hessianOf(${f})]`;
  });
  const file = scratchFile(`
    import { gradientOf, hessianOf } from "microcalc/compile";
    const pairs = [${pairs}];
    export function derivatives(index, at) {
      const outs = [new Float64Array(3), new Float64Array(9)];
      outs.forEach((out, order) => pairs[index][order](out, at));
      return outs;
    }`);
  const calls = programs.map(([, at], index) => ["derivatives", [index, at]] as const);
  const outcomes: any[] = await callEach(file, calls, { engine: "node" });
  programs.forEach(([text, at], index) => {
    const recording = taped(text, at);
    const got = [gradientOf(recording), hessianOf(recording)];
    expectClose(got, outcomes[index].value, { relative: 1e-12, absolute: 1e-14 });
  });
});

test("a bundle holds only the operations that it uses, and their slopes", async () => {
  const source = `
    import { add, createTape, gradient, multiply, sin, variable } from "microcalc/autodiff";
    console.log(add, createTape, gradient, multiply, sin, variable);`;
  const { code } = await buildForEspruino({ code: source }, { minify: false });
  const rules = [...code.matchAll(/(\w+?)(?:\$\d)? = \{\s+code:/g)].map((match) => match[1]);
  expect(rules.sort()).toEqual(["ADD", "COS", "MULTIPLY", "NEGATE", "SIN"]);
  expect(code).not.toMatch(/function (sqrt|tan|pow|asin|sinh|log1p)\b/);
});
