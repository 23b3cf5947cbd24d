// Reads what assets/device/reporter.js writes.
import { inspect } from "node:util";

export type Encoded = string | number | boolean | null | Encoded[];
export type DeviceRecord = [kind: string, ...values: Encoded[]];

const PIECE = /@@([+.])(@@)?(.*)$/s;

/** Makes a reader of an engine's output lines. A line that holds no record goes to `onText`. */
export function recordReader(
  onRecord: (record: DeviceRecord) => void,
  onText: (line: string) => void,
): (line: string) => void {
  let pending = "";
  return (line) => {
    const [, mark, opensRecord, piece] = PIECE.exec(line) ?? [];
    if (!mark) return onText(line);
    // The C host writes its records whole, and without the opening mark.
    const isWhole = /^\["(abort|xs-memory)",/.test(piece);
    pending = opensRecord || isWhole ? piece : pending + piece;
    if (mark === "+") return;
    let record: DeviceRecord;
    try {
      record = JSON.parse(pending);
    } catch {
      return onText(line);
    }
    onRecord(record);
  };
}

const TYPED_ARRAYS: Record<string, { from(values: number[]): unknown }> = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
};

function numberFromBits(words: string): number {
  const [high, low] = words.split(" ").map(Number);
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(0, high);
  view.setInt32(4, low);
  return view.getFloat64(0);
}

/** Stands for a value that cannot be copied, such as a function, and prints as its description. */
function described(text: string): object {
  return { [inspect.custom]: () => text, toString: () => text };
}

/** Espruino's strings may hold the bytes of UTF-8, which a terminal shows as the text. */
export function textOfBytes(text: string): string {
  const bytes = Buffer.from(text, "latin1");
  const decoded = bytes.toString();
  return bytes.toString("latin1") === text && !decoded.includes("\ufffd") ? decoded : text;
}

/** The value that the device sent. `readText` is applied to each string. */
export function decode(encoded: Encoded, readText: (text: string) => string = String): unknown {
  if (typeof encoded === "string") return numberFromBits(encoded);
  if (!Array.isArray(encoded)) return encoded;
  const [kind, ...items] = encoded as [string, ...Encoded[]];
  const text = (index: number): string => readText(items[index] as string);
  const values = (): unknown[] => items.map((item) => decode(item, readText));
  switch (kind) {
    case "string":
      return text(0);
    case "undefined":
      return undefined;
    case "bigint":
      return BigInt(text(0));
    case "function":
      return described(text(0) ? `[Function: ${text(0)}]` : "[Function (anonymous)]");
    case "text":
      return described(text(0));
    case "Array":
      return values();
    case "Set":
      return new Set(values());
    case "Map":
      return new Map(values() as [unknown, unknown][]);
    case "Object":
      return Object.fromEntries(
        items.flatMap((_, at) => (at % 2 ? [] : [[text(at), decode(items[at + 1], readText)]])),
      );
    default:
      return TYPED_ARRAYS[kind].from(values() as number[]);
  }
}
