import { profile } from "microcalc/emulator";
import { expect, test } from "vitest";
import { hasCortexM4 } from "../support";

const FILE = new URL("./compile-cost.device.ts", import.meta.url);

test("compiled functions allocate nothing on XS", async () => {
  const measurements = await profile(FILE, { engine: "xs" });
  expect(measurements.map(({ allocatedBytes }) => allocatedBytes)).toEqual([0, 0, 0, 0, 0]);
});

test.skipIf(!hasCortexM4)("compiled functions keep to their cost on a Cortex-M4", async () => {
  const measurements = await profile(FILE, { engine: "cortex-m4" });
  const cost = Object.fromEntries(measurements.map((each) => [each.name, each.instructions!]));
  expect(cost.withGradient / cost.plain).toBeLessThanOrEqual(1.6);
  expect(cost.horner / cost.unrolled).toBeGreaterThanOrEqual(3);
});
