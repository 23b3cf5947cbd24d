import { profile, run } from "microcalc/emulator";
import { describe, expect, test } from "vitest";
import { hasEspruino } from "../support";
import { expectWithin } from "./truth";

/** The rows of numbers that have this many columns. */
const rowsOf = (output: string, columns: number) =>
  output
    .split("\n")
    .map((line) => line.trim().split(/ +/).map(Number))
    .filter((row) => row.length === columns && row.every(Number.isFinite));

function expectRows(
  output: string,
  columns: number,
  count: number,
  verify: (row: number[]) => void,
) {
  expect(rowsOf(output, columns)).toHaveLength(count);
  rowsOf(output, columns).forEach((row) => verify(row));
}

const PROGRAMS = {
  compass: (output) => expectRows(output, 5, 5, (row) => expectWithin([row[4]], [row[2]], 1)),
  thermistor: (output) => {
    expect(output).toContain("A = 8.402251e-4\nB = 2.596348e-4\nC = 1.567440e-7\n");
    expectRows(output, 4, 7, (row) => expectWithin([row[3]], [row[0]], 0.05));
  },
  orientation: (output) =>
    expectRows(output, 6, 6, (row) => {
      expectWithin(row.slice(3, 5), row.slice(0, 2), 1);
      expectWithin([row[5]], [row[2]], 2);
    }),
  arm: (output) => {
    expect(output).toMatch(/^ +120 100 +0.00 +90.00 +120.0 100.0 +yes$/m);
    expect(output).toMatch(/^ +0 300 +90.00 +0.00 +0.0 220.0 +no$/m);
  },
};

describe.each(Object.keys(PROGRAMS))("%s/main.ts", (name) => {
  const file = new URL(`../../examples/${name}/main.ts`, import.meta.url);
  let onXs: ReturnType<typeof run>;
  const runOnXs = () => (onXs ??= run(file, { board: "esp32" }));

  test("says that it simulates, and finds the truth", async () => {
    const { failure, output } = await runOnXs();
    expect(failure).toBeUndefined();
    expect(output).toContain("simulated");
    PROGRAMS[name](output);
  });

  test.skipIf(!hasEspruino)("prints the same on Espruino, and fits a Puck.js", async () => {
    const { failure, output } = await run(file, { board: "puckjs", timeout: 170 });
    expect(failure).toBeUndefined();
    expect(output).toBe((await runOnXs()).output);
  });
});

test("no step allocates on XS", async () => {
  const steps = await profile(new URL("./steps.device.ts", import.meta.url));
  expect(steps).toHaveLength(8);
  expect(steps.filter(({ allocatedBytes }) => allocatedBytes !== 0)).toEqual([]);
});
