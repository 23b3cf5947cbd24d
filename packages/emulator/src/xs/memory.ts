import type { XsLimits } from "@microcalc/boards";
import type { MemoryWatcher, Usage } from "../engine";

const SLOT_BYTES = 16;

/** The host measures in a board's 32-bit sizes, and reports once, at the end. */
export function watchXsMemory({ memory, stackSlots }: XsLimits): MemoryWatcher {
  let usage: Usage[] = [];
  return {
    takeText: () => false,
    takeRecord([kind, ...figures]) {
      if (kind !== "xs-memory") return false;
      const [slots, chunkBytes, stack] = figures as number[];
      const heap: Usage[] =
        "sharedBytes" in memory
          ? [
              {
                unit: "bytes of RAM",
                used: (slots + stackSlots) * SLOT_BYTES + chunkBytes,
                available: memory.sharedBytes,
              },
            ]
          : [
              { unit: "heap slots", used: slots, available: memory.heapSlots },
              { unit: "chunk bytes", used: chunkBytes, available: memory.chunkBytes },
            ];
      usage = [...heap, { unit: "stack slots", used: stack, available: stackSlots }];
      return true;
    },
    usage: () => usage,
    isHopeless: () => false,
  };
}
