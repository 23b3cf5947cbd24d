import { profile } from "microcalc/emulator";
import { expect, test } from "vitest";
import { hasCortexM4, hasEspruino, scratchFile } from "../../../test/support";

const WORK = `
  let rounds = 100;
  function sum(count) { let total = 0; for (let n = 0; n < count; n++) total += n / 3; return total; }
  export const notAFunction = 1;
  export function short() { return sum(rounds); }
  export function long() { return sum(10 * rounds); }
  export function pair() { return { x: rounds, y: 2 }; }
  export function word() { return rounds > 0 ? "some text" : "other text"; }`;

async function measure(engine) {
  const measurements = await profile(scratchFile(WORK), { engine });
  return Object.fromEntries(measurements.map((each) => [each.name, each]));
}

test("XS counts bytecodes, bytes and stack", async () => {
  const { short, long, pair, word, ...others } = await measure("xs");
  expect(others).toEqual({});
  expect(long.bytecodes! / short.bytecodes!).toBeCloseTo(10, 0);
  expect(short).toMatchObject({
    instructions: null,
    allocatedBytes: 0,
    stackSlots: long.stackSlots,
  });
  expect(pair.allocatedBytes).toBe(3 * 16);
  // A board keeps literals in ROM.
  expect(word.allocatedBytes).toBe(0);
});

test.skipIf(!hasCortexM4)(
  "Cortex-M4 instructions repeat exactly, and the other counts agree with XS",
  async () => {
    const [first, second, desktop] = [
      await measure("cortex-m4"),
      await measure("cortex-m4"),
      await measure("xs"),
    ];
    expect(first).toEqual(second);
    expect(first.long.instructions! / first.short.instructions!).toBeCloseTo(10, 0);
    expect({ ...first.pair, instructions: null }).toEqual({ ...desktop.pair, microseconds: null });
  },
);

test.skipIf(!hasEspruino)("Espruino tells time and growth", async () => {
  const { short, pair } = await measure("espruino");
  expect(short).toMatchObject({
    bytecodes: null,
    allocatedBytes: 0,
    microseconds: expect.any(Number),
  });
  expect(pair.allocatedBytes).toBeGreaterThan(0);
});

test("a file without functions is an error", async () => {
  await expect(profile(scratchFile("export const x = 1;"))).rejects.toThrow(/exports no function/);
});
