import { callEach, run } from "microcalc/emulator";
import { expect, test } from "vitest";
import { casesOf, conformance, expectClose, hasEspruino } from "../support";

const fileOf = (name: string) => new URL(`../../examples/thermocouple/${name}.ts`, import.meta.url);
const cases = casesOf("polynomials", "thermocouple");
const forward = cases.filter(({ id }) => !id.includes("inverse"));

/** The slope of NIST's formula, term by term. */
function slopeOf({ p, exponential }, t: number): number {
  const [scale, rate, centre] = exponential ?? [0, 0, 0];
  const polynomial = p.reduce((sum, c, power) => sum + power * c * t ** (power - 1), 0);
  return polynomial + 2 * scale * rate * (t - centre) * Math.exp(rate * (t - centre) ** 2);
}

conformance(fileOf("type-k"), (check) => {
  for (const each of cases) {
    each.x.forEach((x, index) => {
      const name = forward.includes(each) ? "toMillivolts" : "toCelsius";
      check(`${name}(${x})`, name, [x], (got) => {
        expectClose(got, each.expected[index], { relative: 1e-12 });
        expectClose(got, each.table[index], { absolute: each.tableTolerance });
      });
      if (!forward.includes(each)) return;
      check(`sensitivity(${x})`, "sensitivity", [x], (got) =>
        expectClose(got, slopeOf(each, x), { absolute: 1e-12 }),
      );
    });
  }
});

const checks = forward.flatMap((each) =>
  each.x.flatMap((x, index) => [
    { call: ["sensitivityByDifferences", [x]], expected: slopeOf(each, x), absolute: 1e-11 },
    // NIST's formula above 0 °C gives 2e-9 mV at 0, where the integral is 0.
    { call: ["millivoltsByIntegral", [x]], expected: each.expected[index], absolute: 3e-9 },
  ]),
);

async function figuresOn(engine) {
  const outcomes = await callEach(
    fileOf("check"),
    checks.map(({ call }) => call),
    { engine },
  );
  return outcomes.map((outcome) => outcome.ok && outcome.value);
}

test("differences and the integral agree with the compiled sensitivity", async () => {
  const figures = await figuresOn("xs");
  checks.forEach(({ expected, absolute }, index) =>
    expectClose(figures[index], expected, { absolute }),
  );
});

test.skipIf(!hasEspruino)(
  "Espruino gives XS's figures to 1e-12, and its table, on a Puck.js",
  async () => {
    expectClose(await figuresOn("espruino"), await figuresOn("xs"), { absolute: 1e-12 });
    const { failure, output } = await run(fileOf("main"), { board: "puckjs" });
    expect(failure).toBeUndefined();
    expect(output).toBe((await run(fileOf("main"))).output);
  },
);

test("the table has NIST's rows", async () => {
  expect((await run(fileOf("main"))).output).toMatch(
    /^ +4.096 +100 +99.9633 +41.368573 +41.368573 +4.096230$/m,
  );
});
