import { findBoard } from "@microcalc/boards";
import { formatCount, type Program } from "@microcalc/bundler";
import type { AnyNode } from "acorn";
import { analyseScopes } from "./scopes";
import { functionAround, is, isFunction, parseEs5 } from "./tree";

/** The block size of most boards. */
const USUAL_BLOCK_BYTES = 13;
/** What the interpreter, its console and a first call need for themselves. */
const RESERVED_BLOCKS = 60;
/** A Storage file starts with its size and its name. */
export const FILE_HEADER_BYTES = 32;

export interface Size {
  bytes: number;
  /** Estimated RAM blocks for the code when it is uploaded to RAM, without the data that it makes. */
  blocksInRam: number;
  /** The same when it runs from Storage, where the functions' text stays. */
  blocksFromStorage: number;
}

/** A name holds 4 characters in its own block, and the rest in blocks that are chained on. */
function nameBlocks(length: number, blockBytes: number): number {
  return 1 + Math.ceil(Math.max(length - 4, 0) / (blockBytes - 3));
}

export function textBlocks(bytes: number, blockBytes: number): number {
  return 1 + Math.ceil(bytes / blockBytes);
}

/** Counts what loading a script leaves in RAM: its outermost functions, names and literals. */
export function measure(code: string, blockBytes: number): Size {
  const tree = parseEs5(code);
  const bytesOf = ({ start, end }: AnyNode): number => Buffer.byteLength(code.slice(start, end));
  let blocks = 0;
  let functionText = 0;
  for (const { name, scope } of analyseScopes(tree).variables) {
    if (scope === tree.root) blocks += nameBlocks(name.length, blockBytes);
  }
  for (const node of tree.nodes) {
    const isText = is(node, "Literal") && typeof node.value === "string";
    if (isText && functionAround(tree, node) === tree.root) {
      blocks += Math.floor(bytesOf(node) / blockBytes);
    }
    const isValue = isFunction(node) || is(node, "ArrayExpression", "ObjectExpression");
    if (!isValue || functionAround(tree, node) !== tree.root) continue;
    if (isFunction(node)) {
      // The function, the name of its code, a pointer to that, and a name for each parameter.
      blocks += 3;
      for (const each of node.params) blocks += nameBlocks(bytesOf(each) + 1, blockBytes);
      functionText += textBlocks(bytesOf(node.body), blockBytes) - 1;
    } else if (!is(tree.parentOf(node), "NewExpression")) {
      blocks += 1 + 2 * (is(node, "ArrayExpression") ? node.elements : node.properties).length;
    } else if (is(node, "ArrayExpression")) {
      blocks += 3 + textBlocks(8 * node.elements.length, blockBytes);
    }
  }
  return {
    bytes: Buffer.byteLength(code),
    blocksInRam: blocks + functionText,
    blocksFromStorage: blocks,
  };
}

/** What a board has to offer. */
export interface Room {
  blocks: number;
  storageBytes: number;
}

function excess(needed: number, room: number, unit: string): string | undefined {
  if (needed <= room) return undefined;
  return `it needs ${formatCount(needed)} ${unit} and there are ${formatCount(room)}, so it is ${formatCount(needed - room)} over`;
}

/** Why a program does not fit, if it does not. An upload to RAM needs `spareBlocks` meanwhile. */
export function whyNotInRam(size: Size, room: Room, spareBlocks = 0): string | undefined {
  return excess(size.blocksInRam + spareBlocks + RESERVED_BLOCKS, room.blocks, "blocks of RAM");
}

export function whyNotInStorage(size: Size, room: Room): string | undefined {
  return (
    excess(size.bytes + FILE_HEADER_BYTES, room.storageBytes, "bytes of Storage") ??
    excess(size.blocksFromStorage + RESERVED_BLOCKS, room.blocks, "blocks of RAM")
  );
}

export interface SizeReport extends Size {
  /** False if the board can hold the program neither in RAM nor in Storage. */
  fits: boolean;
  /** A few lines for the user. */
  text: string;
}

/** A built program's size, and how much of a board's room it takes. */
export function sizeReport(program: Program, boardName?: string): SizeReport {
  const board = boardName === undefined ? undefined : findBoard(boardName, "espruino");
  const room = board?.espruino;
  const size = measure(program.code, room?.blockBytes ?? USUAL_BLOCK_BYTES);
  const share = (value: number, whole?: number): string =>
    whole
      ? `${formatCount(value)} of ${formatCount(whole)} (${Math.ceil((100 * value) / whole)}%)`
      : formatCount(value);
  const faults = room ? [whyNotInStorage(size, room), whyNotInRam(size, room)] : [];
  const lines = [
    `Bytes of Storage:            ${share(size.bytes, room?.storageBytes)}`,
    `RAM blocks, run from flash:  about ${share(size.blocksFromStorage, room?.blocks)}`,
    `RAM blocks, uploaded to RAM: about ${share(size.blocksInRam, room?.blocks)}`,
    "Data made at run time comes on top: `microcalc run --engine espruino --board NAME` measures it.",
    faults[0] && `It does not fit ${board?.title} in flash: ${faults[0]}.`,
    faults[1] && `It does not fit ${board?.title} in RAM: ${faults[1]}.`,
  ];
  return { ...size, fits: !(faults[0] && faults[1]), text: lines.filter(Boolean).join("\n") };
}
