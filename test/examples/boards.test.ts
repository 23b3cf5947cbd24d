// Each board entry is built for its board, and run on its engine against mock sensors.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "microcalc/emulator";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/build/workspace";
import { buildForModdable } from "../../targets/moddable/src/index";
import { hasEspruino, scratch } from "../support";
import { armAngles, DEGREE, expectWithin, seenFrom, shifted, spiral } from "./truth";

const EXAMPLES = join(ROOT, "examples");
const SDK_IMPORT = /import (\w+) from "(embedded:.*|pins\/.*|timer?)"/g;

/** Runs a copy of the entry, in which the SDK's modules are mocks, and returns the lines it prints. */
async function runMocked(name: string, target: string, moments: object[], milliseconds: number) {
  const folder = scratch({
    "entry.ts": `
      import { play } from "./mock";
      import "./${name}/${target}";
      play(${JSON.stringify(moments)}, ${milliseconds});`,
  });
  cpSync(join(import.meta.dirname, "mocks", `${target}.ts`), join(folder, "mock.ts"));
  for (const part of [name, "shared"]) {
    cpSync(join(EXAMPLES, part), join(folder, part), { recursive: true });
    for (const file of readdirSync(join(folder, part)).map((each) => join(folder, part, each))) {
      writeFileSync(
        file,
        readFileSync(file, "utf8").replace(SDK_IMPORT, 'import { $1 } from "../mock"'),
      );
    }
  }
  const board = target === "espruino" ? "puckjs" : "esp32";
  const { failure, output } = await run(join(folder, "entry.ts"), { board, timeout: 170 });
  expect(failure).toBeUndefined();
  return output.trim().split("\n");
}

const counts = (values: number[], scale = 1) => values.map((each) => Math.round(each * scale));
const words = (values: number[]) =>
  counts(values).flatMap((each) => [(each >> 8) & 255, each & 255]);
const numbersOf = (line: string) => line.split(" ").map(Number);

const MPU6050_WAKES = ["write 104 107 1", "write 104 55 2"];
const mpu6050 = (acceleration: number[], degreesPerSecond: number[]) => ({
  "104:59": words([...counts(acceleration, 16384), 0, ...counts(degreesPerSecond, 131)]),
});

const TILTED = [20, -30, 135] as const;
const MAGNETIC = shifted(
  [...spiral(60, 500, 5), seenFrom([250, 0, -433], ...TILTED)],
  [-874, -332, 150],
);
const TILTED_UP = seenFrom([0, 0, 1], ...TILTED);

/** A second of turning about the vertical at 30 °/s, with a roll of 20°. */
const ROLLED_UP = seenFrom([0, 0, 1], 20, 0, 0);
const TURNING = ROLLED_UP.map((each) => 30 * each);

/** For the knobs at a half and a third of their travel. */
const [SHOULDER, ELBOW] = armAngles(120, 50).map((angle) => (angle / DEGREE / 180) * 2000);
const PULSES = [1500 + SHOULDER, 500 + ELBOW];

/** NIST's table has −3.554 mV at −100 °C and 1.000 mV at 25 °C. A count is 0.26 °C there. */
const THERMOCOUPLE = { "72:0": words([-4.554 * 128]), "73:0": words([25 * 256]) };

describe.skipIf(!hasEspruino)("on Espruino, within a Puck.js", () => {
  test("the compass calibrates itself and gives a heading", async () => {
    const moments = MAGNETIC.map((mag) => ({ mag: counts(mag), acc: counts(TILTED_UP, 8192) }));
    expect((await runMocked("compass", "espruino", moments, 200)).at(-1)).toBe("135");
  });

  test("the thermistor gives temperatures, and notices a broken wire", async () => {
    const moments = [0.5, 4160 / 14160, 1].map((D28) => ({ analog: { D28 } }));
    expect(await runMocked("thermistor", "espruino", moments, 1000)).toEqual([
      "25.00",
      "50.00",
      "out of range",
    ]);
  });

  test("the thermocouple reads below freezing", async () => {
    const [setup, line] = await runMocked(
      "thermocouple",
      "espruino",
      [{ registers: THERMOCOUPLE, celsius: 25 }],
      1000,
    );
    expect(setup).toBe("write 72 1 10 3");
    expectWithin(numbersOf(line), [-100], 0.2);
  });

  test("the orientation follows a turn", async () => {
    const moments = Array(5).fill({ acc: counts(ROLLED_UP, 8192), gyro: counts(TURNING, 134) });
    const [line] = await runMocked("orientation", "espruino", moments, 200);
    expectWithin(numbersOf(line), [20, 0, 30], 0.5);
  });

  test("the arm's servos follow the knobs", async () => {
    const lines = await runMocked("arm", "espruino", [{ analog: { D28: 0.5, D29: 1 / 3 } }], 1000);
    expect(lines.map((line) => line.split(" ")[0])).toEqual(["D1", "D2"]);
    expectWithin(
      lines.map((line) => numbersOf(line)[1]),
      PULSES,
      0.01,
    );
  });
});

describe("on XS, within an ESP32", () => {
  test("the compass calibrates itself and gives a heading", async () => {
    const moments = MAGNETIC.map(([x, y, z]) => ({
      registers: { ...mpu6050(TILTED_UP, [0, 0, 0]), "30:3": words([x, z, y]) },
    }));
    const lines = await runMocked("compass", "moddable", moments, 200);
    expect(lines.slice(0, 3)).toEqual([...MPU6050_WAKES, "write 30 2 0"]);
    expect(lines.at(-1)).toBe("135");
  });

  test("the thermistor gives a temperature, and notices a saturated input", async () => {
    const moments = counts([1.65 / 2.45, 1], 4095).map((reading) => ({ analog: { 33: reading } }));
    const [warm, saturated] = await runMocked("thermistor", "moddable", moments, 1000);
    expectWithin(numbersOf(warm), [25], 0.02);
    expect(saturated).toBe("out of range");
  });

  test("the thermocouple reads below freezing", async () => {
    const [setup, line] = await runMocked(
      "thermocouple",
      "moddable",
      [{ registers: THERMOCOUPLE }],
      1000,
    );
    expect(setup).toBe("write 72 1 10 3");
    expectWithin(numbersOf(line), [-100], 0.2);
  });

  test("the orientation follows a turn", async () => {
    const lines = await runMocked(
      "orientation",
      "moddable",
      [{ registers: mpu6050(ROLLED_UP, TURNING) }],
      1000,
    );
    expect(lines.slice(0, 2)).toEqual(MPU6050_WAKES);
    expectWithin(numbersOf(lines[2]), [20, 0, 30], 0.5);
  });

  test("the arm's servos follow the knobs", async () => {
    const lines = await runMocked("arm", "moddable", [{ analog: { 32: 2047.5, 33: 1365 } }], 100);
    expectWithin(lines.flatMap(numbersOf), [18, PULSES[0], 19, PULSES[1]], 0.01);
  });
});

test.each(["arm", "compass", "orientation", "thermistor", "thermocouple"])(
  "%s/moddable.ts builds for an ESP32",
  async (name) => {
    const outDir = join(scratch(), "app");
    const { manifest } = await buildForModdable(join(EXAMPLES, name, "moddable.ts"), {
      outDir,
      board: "esp32",
    });
    expect(readFileSync(manifest, "utf8")).toContain("modules/io/manifest.json");
  },
);
