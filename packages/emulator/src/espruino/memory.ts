import type { EspruinoLimits } from "@microcalc/boards";
import type { MemoryWatcher } from "../engine";
import { decode } from "../records";

/** A row of `E.dumpVariables()`: reference, blocks, flags, then the value or the quoted name. */
const DUMP_ROW = /^\d+,(\d+),\d+,(?:"(.*?)",)?/;
/** A board keeps this much of a name in the name's own block, and ten characters in each other. */
const NAME_CHARACTERS = 4;
const EXTENSION_CHARACTERS = 10;

interface Row {
  blocks: number;
  nameLength: number;
}

/** Most values take one block of any size. Buffers and strings take more where blocks are small. */
function boardBlocks({ blocks, nameLength }: Row, hostBytes: number, boardBytes: number): number {
  if (blocks > 1) return 1 + Math.ceil(((blocks - 1) * hostBytes) / boardBytes);
  return 1 + Math.ceil(Math.max(0, nameLength - NAME_CHARACTERS) / EXTENSION_CHARACTERS);
}

/** The prelude samples memory at each new peak. The first sample is the prelude's own. */
export function watchEspruinoMemory(limits: EspruinoLimits, codeBytes: number): MemoryWatcher {
  let rows: Row[] | undefined;
  let lastDump = { host: 0, board: 0 };
  let baseline: number | undefined;
  let peak = 0;
  return {
    takeText(line) {
      const [, blocks, name = ""] = DUMP_ROW.exec(line) ?? [];
      if (blocks) rows?.push({ blocks: Number(blocks), nameLength: name.length });
      return rows !== undefined;
    },
    takeRecord([kind, ...values]) {
      if (kind === "dump") rows = [];
      if (kind !== "blocks") return kind === "dump";
      const [host, hostBytes] = values.map((value) => decode(value) as number);
      if (rows) {
        const sizes = rows.map((row) => boardBlocks(row, hostBytes, limits.blockBytes));
        lastDump = { host, board: sizes.reduce((sum, size) => sum + size, 0) };
        rows = undefined;
      }
      const board = Math.round((lastDump.board * host) / lastDump.host);
      baseline ??= board;
      peak = Math.max(peak, board - baseline);
      return true;
    },
    isHopeless: () => peak > 8 * limits.blocks,
    usage: () => [
      { unit: "blocks of RAM", used: peak, available: limits.blocks },
      { unit: "bytes of Storage", used: codeBytes, available: limits.storageBytes },
    ],
  };
}
