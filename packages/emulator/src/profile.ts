import { displayPath, UserError } from "@microcalc/bundler";
import { sourceOf } from "./arguments";
import type { EngineOptions } from "./engine";
import { engineNameFor } from "./engines";
import { pathOf } from "./run";
import { execute } from "./execute";

/** The cost of one call. A figure that the engine cannot tell is `null`. */
export interface Measurement {
  name: string;
  /** Cortex-M4 instructions. */
  instructions: number | null;
  /** XS bytecodes. */
  bytecodes: number | null;
  /** Time on this machine. */
  microseconds: number | null;
  /** In a 32-bit board's sizes on XS; on Espruino, the blocks that were kept or left as garbage. */
  allocatedBytes: number | null;
  /** XS stack slots. */
  stackSlots: number | null;
}

type Counts = Partial<
  Record<
    "instructions" | "bytecodes" | "allocatedBytes" | "stackSlots" | "blocks" | "blockBytes",
    number
  >
>;

function profileEntry(path: string, isTimed: boolean): string {
  return `import * as exported from ${sourceOf(path)};
    Object.keys(exported).forEach(function (name) {
      if (name !== "__proto__") __microcalc.profile(name, exported[name], ${isTimed});
    });`;
}

/**
 * Measures one call, without arguments, of each function that `file` exports. Each is called once
 * beforehand, and the cost of calling an empty function is left out.
 *
 * @example const [step] = await profile("filter.ts"); expect(step.allocatedBytes).toBe(0);
 */
export async function profile(
  file: string | URL,
  options: EngineOptions = {},
): Promise<Measurement[]> {
  const path = pathOf(file);
  const countsInstructions = engineNameFor(options) === "cortex-m4";
  const entry = { code: profileEntry(path, !countsInstructions) };
  const { replies, failure } = await execute(entry, "profile", options);
  if (failure) throw new UserError(failure.message);
  if (replies.length === 0)
    throw new UserError(`${displayPath(path)} exports no function to measure.`);

  return replies.map(({ values }) => {
    const [name, counts, empty, microseconds] = values as [string, Counts, Counts, number | null];
    const net = (figure: keyof Counts): number | null =>
      counts[figure] === undefined ? null : Math.max(0, counts[figure] - (empty[figure] ?? 0));
    const blocks = net("blocks");
    return {
      name,
      instructions: countsInstructions ? net("instructions") : null,
      bytecodes: net("bytecodes"),
      microseconds,
      allocatedBytes: blocks === null ? net("allocatedBytes") : blocks * (counts.blockBytes ?? 0),
      stackSlots: counts.stackSlots ?? null,
    };
  });
}
