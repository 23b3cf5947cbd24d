import { parse } from "acorn";
import { expect, test } from "vitest";
import { Generator, HYPER_DUAL } from "./random-programs";
import { build, filled, trackedGradients } from "./support";

const SEEDS = Array.from({ length: 24 }, (_, index) => 1000 + 7919 * index);
const AXES = [0, 1, 2];

test.each(SEEDS)("random program %i agrees with hyper-dual numbers", async (seed) => {
  const generator = new Generator(seed, seed % 3 > 0);
  const [plain, dual] = generator.program();
  const { exports, generated } = await build(`${plain}
    export const all = [specialize(f), gradientOf(f), derivativeOf(f, [0, 2]), differentiable(f),
      gradientOf((v, data) => f([0, 1, 2].map((k) => v[v.length - 3 + k]), data))];`);
  const [value, gradient, mixed, tracked, unsized] = exports.all;
  const reference = new Function(...Object.keys(HYPER_DUAL), `${dual}; return f;`)(
    ...Object.values(HYPER_DUAL),
  );
  expect(() =>
    parse(generated.slice(generated.indexOf("all = [")), { ecmaVersion: 5 }),
  ).not.toThrow();

  for (let trial = 0; trial < 12; trial++) {
    const draw = (length: number) => Array.from({ length }, () => generator.random() * 3 - 1.5);
    const [v, data] = [draw(3), draw(trial % 4)];
    const along = (i: number) =>
      reference(
        v.map((x, k) => [x, Number(k === i), Number(k === 2), 0]),
        data,
      );
    const [first] = AXES.map(along);
    const inPlace = [...v];
    const got = [
      value(v, data),
      gradient(inPlace, inPlace, data),
      ...filled(gradient, 3, v, data),
      ...inPlace,
      mixed(v, data),
      ...filled(unsized, 3, v, data),
      ...trackedGradients(tracked, v, data).flat(),
    ];
    const slopes = AXES.map((i) => along(i)[1]);
    const withValue = [first[0], ...slopes];
    const expected = [first[0], withValue, slopes, first[3], slopes, withValue, withValue].flat();
    const errors = expected.map((each, i) => Math.abs(got[i] - each) / (1 + Math.abs(each)));
    expect(
      Math.max(...errors),
      `at ${v} with ${data}: ${got} for ${expected}\n${plain}`,
    ).toBeLessThan(1e-10);
  }
});
