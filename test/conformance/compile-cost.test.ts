import { profile } from "microcalc/emulator";
import { beforeAll, describe, expect, test } from "vitest";
import { hasCortexM4 } from "../support";

const FILE = new URL("./compile-cost.device.ts", import.meta.url);

test("compiled functions allocate nothing on XS", async () => {
  const measurements = await profile(FILE, { engine: "xs" });
  expect(measurements.filter(({ allocatedBytes }) => allocatedBytes !== 0)).toEqual([]);
});

describe.skipIf(!hasCortexM4)("on a Cortex-M4", () => {
  let cost: Record<string, number>;
  beforeAll(async () => {
    const measurements = await profile(FILE, { engine: "cortex-m4" });
    cost = Object.fromEntries(measurements.map((each) => [each.name, each.instructions!]));
  });

  test.each([
    ["on an Array", "withGradient", "plain"],
    ["on a Float64Array", "typedWithGradient", "typedPlain"],
    ["that reads each variable once, given its size", "sizedWithGradient", "plainWithLocals"],
  ])("a value and a gradient cost at most 1.6 times the function %s", (_, both, plain) => {
    expect(cost[both] / cost[plain]).toBeLessThanOrEqual(1.6);
  });

  test("a constant polynomial is 3 times as fast as the loop over a Float64Array", () => {
    expect(cost.typedHorner / cost.unrolled).toBeGreaterThanOrEqual(3);
  });

  test("so it is against the loop over an Array, but for the cost of calling either", () => {
    const [loop, unrolled] = [cost.horner, cost.unrolled].map((each) => each - cost.callAlone);
    expect(loop / unrolled).toBeGreaterThanOrEqual(3);
  });
});
