import { profile } from "microcalc/emulator";
import { expect, test } from "vitest";

test("from 60×60 to 120×120, work on XS grows with the cube and memory not at all", async () => {
  const measurements = await profile(new URL("./matrix-growth.device.ts", import.meta.url), {
    engine: "xs",
    timeout: 0,
  });
  const large = measurements.filter(({ name }) => name.endsWith("120"));
  expect(large).toHaveLength(9);
  for (const { name, bytecodes, allocatedBytes, stackSlots } of large) {
    const half = measurements.find((each) => each.name === name.replace("120", "60"))!;
    // Quadratic work would grow 4 times, and quartic work 16 times.
    expect(bytecodes! / half.bytecodes!, name).toBeGreaterThan(5);
    expect(bytecodes! / half.bytecodes!, name).toBeLessThanOrEqual(8);
    expect({ name, allocatedBytes, stackSlots }).toEqual({
      name,
      allocatedBytes: 0,
      stackSlots: half.stackSlots,
    });
  }
});
