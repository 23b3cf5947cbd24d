import { expect } from "vitest";
import { code, conformance, expectClose } from "../support";

const scalar = (expression: string) => code(`function (x) { return ${expression}; }`);
const writing = (parameters: string, entries: string[], value = "out") =>
  code(
    `function (out, ${parameters}) { ${entries.map((entry, index) => `out[${index}] = ${entry};`).join(" ")} return ${value}; }`,
  );

const BRACKETS: [string, number, number, number | string][] = [
  ["x * x - 2", 0, 2, Math.SQRT2],
  ["x * x * x", -1, 2, 0],
  ["1e-200 * (Math.exp(x) - 2)", -3, 5, Math.LN2],
  ["Math.log(x)", 0, 5, 1],
  ["x - 3000000000", -2147483648, 4e9, 3e9],
  ["x * x + 1", -1, 1, "not-bracketed"],
  ["1 / x", -1, 2, "singular"],
  ["x < 1 ? -1 : 1", 0, 3, "singular"],
  ["Math.abs(x) < 1 ? NaN : x", -2, 3, "not-finite"],
];

const GUESSES: [string, string, number, number | string][] = [
  ["x * x - 2", "2 * x", 1, Math.SQRT2],
  ["Math.log(x)", "1 / x", 50, 1],
  ["x * x * x", "3 * x * x", 1, 0],
  ["x - 1e30", "1", 0, 1e30],
  ["x * x - 1", "2 * x", 0, "singular"],
  ["Math.log(x)", "1 / x", -1, "not-finite"],
];

const SYSTEMS: [string[], string[], number[], number[] | string][] = [
  [
    ["v[0] * v[0] + v[1] * v[1] - 25", "v[0] * v[1] - 12"],
    ["2 * v[0]", "2 * v[1]", "v[1]", "v[0]"],
    [5, 1],
    [4, 3],
  ],
  [
    ["v[0] - 2", "v[0] * v[1] - 6"],
    ["1", "0", "v[1]", "v[0]"],
    [0, 0],
    [2, 3],
  ],
  [
    ["Math.log(v[0])", "1e100 * (v[1] - v[0])"],
    ["1 / v[0]", "0", "-1e100", "1e100"],
    [20, 5],
    [1, 1],
  ],
  [["v[0] + v[1] - 1", "v[0] + v[1] - 2"], ["1", "1", "1", "1"], [0, 0], "singular"],
  [["v[0]", "NaN"], ["1", "0", "0", "1"], [0, 0], "not-finite"],
];

function expectRoot(got: any, expected: number | string) {
  expect(got.code).toBe(typeof expected === "string" ? expected : "ok");
  if (typeof expected === "number") expectClose(got.value, expected, { relative: 2e-12 });
}

conformance(new URL("./solve.device.ts", import.meta.url), (check) => {
  for (const [f, a, b, expected] of BRACKETS) {
    check(`brent: ${f}`, "bracketed", [scalar(f), a, b], (got) => expectRoot(got, expected));
  }
  check("compiled and taped derivatives plug straight in", "withGeneratedSlopes", [], (got) => {
    expectRoot(got.root, Math.SQRT2);
    expect([got.system, ...got.fits].map((each) => each.code)).toEqual(["ok", "ok", "ok"]);
    expectClose(got.system.point, [4, 3], { relative: 2e-12 });
    for (const { params } of got.fits) expectClose(params, [3], { relative: 1e-12 });
  });
  check("an exception leaves the workspaces usable", "codesAroundException", [], (got) =>
    expect(got).toEqual(["busy", "ok", "busy", "ok"]),
  );

  for (const isExact of [true, false]) {
    const mode = isExact ? "with slopes" : "by differences";
    const slopes = (given: unknown) => (isExact ? given : null);
    const checkFit = (
      title: string,
      f: string,
      gradient: string[],
      data: unknown[],
      verify: (got: any) => void,
    ) => {
      const model = code(`function (p, x) { return ${f}; }`);
      const args = [model, slopes(writing("p, x", gradient, f)), ...data];
      check(`fitCurve ${mode}: ${title}`, "fit", args, verify);
    };

    for (const [f, slope, guess, expected] of GUESSES) {
      const args = [scalar(f), slopes(scalar(slope)), guess];
      check(`newton ${mode}: ${f} from ${guess}`, "guessed", args, (got) =>
        expectRoot(got, expected),
      );
    }

    for (const [f, jacobian, guess, expected] of SYSTEMS) {
      const args = [writing("v", f), slopes(writing("v", jacobian)), guess];
      check(`newtonSystem ${mode}: ${f.join(", ")}`, "system", args, (got) => {
        expect(got.code).toBe(typeof expected === "string" ? expected : "ok");
        if (typeof expected !== "string") expectClose(got.point, expected, { relative: 2e-12 });
      });
    }

    checkFit(
      "a line's closed form",
      "p[0] + p[1] * x",
      ["1", "x"],
      [
        [0, 1, 2, 3],
        [1, 3, 4, 8],
        [0, 0],
      ],
      (got) => {
        expect(got.code).toBe("ok");
        expectClose(got.params, [0.7, 2.2], { relative: 1e-9 });
        expectClose(got.errors, [Math.sqrt(0.63), Math.sqrt(0.18)], { relative: 1e-8 });
        expectClose(got.sum, 1.8, { relative: 1e-12 });
      },
    );

    const rows = [
      [1, 0],
      [2, 1],
      [3, -1],
      [1, 2],
    ];
    const heights = rows.map(([u, v]) => 3 * u * Math.exp(-0.4 * v));
    const growth = "Math.exp(p[1] * x[1])";
    const gradient = [`x[0] * ${growth}`, `p[0] * x[0] * x[1] * ${growth}`];
    checkFit(
      "two predictors",
      `p[0] * x[0] * ${growth}`,
      gradient,
      [rows, heights, [1, 0]],
      (got) => {
        expect(got.code).toBe("ok");
        expectClose(got.params, [3, -0.4], { relative: 1e-9 });
      },
    );

    checkFit(
      "one value of the predictor",
      "p[0] + p[1] * x",
      ["1", "x"],
      [
        [2, 2, 2],
        [1, 2, 3],
        [0, 0],
      ],
      (got) => expect(got.code).toBe("singular"),
    );
    checkFit("NaN in the data", "p[0] * x", ["x"], [[1, NaN], [1, 2], [0]], (got) =>
      expect(got.code).toBe("not-finite"),
    );
  }
});
