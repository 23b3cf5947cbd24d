import { expect } from "vitest";
import { type Name, NAMES, truth, ulpsFrom } from "../../packages/math/test/reference";
import { DISTANT_ANGLES, samplesOf, specialCasesOf } from "../../packages/math/test/samples";
import { conformance, emulated, hasEspruinoBinary } from "../support";

const range = (from: number, to: number, step = 1) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);

const EXPONENTS = [...range(-1074, -60, 39), ...range(0, 64), 1023];
const WHOLE = [...range(1, 40), 1000, 65535, 208063];

/** Arguments and results that must be exact. */
const EXACT: [string, Name, [number[], number][]][] = [
  ["roots of squares", "sqrt", [...WHOLE, 94906265].map((n) => [[n * n], n])],
  ["roots of cubes", "cbrt", WHOLE.map((n) => [[-n * n * n], -n])],
  ["whole hypotenuses", "hypot", WHOLE.map((n) => [[3 * n, -4 * n], 5 * n])],
  ["powers of two", "powi", EXPONENTS.map((n) => [[2, n], 2 ** n])],
  ["powers of ten", "pow", range(0, 22).map((n) => [[10, n], Number(`1e${n}`)])],
  ["halved exponents", "pow", WHOLE.map((n) => [[n * n, 0.5], n])],
  ["logarithms of powers of two", "log2", EXPONENTS.map((n) => [[2 ** n], n])],
  [
    "logarithms of powers of ten",
    "log10",
    [...range(-22, 22), ...range(-307, 308, 41)].map((n) => [[Number(`1e${n}`)], n]),
  ],
  ["an eighth of a turn", "atan", [[[1], Math.PI / 4]]],
  ["the cosine of 0", "cos", [[[0], 1]]],
];

conformance(
  new URL("./math.device.ts", import.meta.url),
  (check) => {
    for (const name of NAMES) {
      const samples = samplesOf(name, 50, 2);
      const exact = samples.map((args) => truth(name, args));
      check(`${name} is within 4 ulp`, "each", [name, samples], (got) =>
        samples.forEach((args, i) =>
          expect(ulpsFrom(exact[i], got[i]), `${got[i]} at ${args}`).toBeLessThan(4),
        ),
      );
      const special = specialCasesOf(name);
      check(`${name} at special values`, "each", [name, special.map((c) => c.args)], (got) =>
        expect(special.map(({ args }, i) => ({ args, expected: got[i] }))).toEqual(special),
      );
    }
    const distant = DISTANT_ANGLES.map((x) => [x]);
    // Above 1e8 only the package's own reduction promises 4 ulp; a C library keeps ten digits.
    check("tan is accurate near distant zeros and poles", "each", ["tan", distant], (got, engine) =>
      distant.forEach((args, i) => {
        const ulps = ulpsFrom(truth("tan", args), got[i]);
        expect(ulps).toBeLessThan(engine.startsWith("espruino") ? 4 : 1e6);
      }),
    );
    for (const [title, name, pairs] of EXACT) {
      check(`${name} is exact for ${title}`, "each", [name, pairs.map(([args]) => args)], (got) =>
        expect(got).toEqual(pairs.map(([, result]) => result)),
      );
    }
    check("ceil(sqrt(9)) is 3", "rootOfNineRoundedUp", [], (got) => expect(got).toBe(3));
  },
  {
    also: [
      "espruino-short-math",
      // A board with the full C library gets the entry point that uses it.
      emulated(
        "espruino as a Bangle.js 2",
        { engine: "espruino", board: "banglejs2" },
        hasEspruinoBinary,
      ),
    ],
  },
);
