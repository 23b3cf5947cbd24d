import type { Call, Outcome } from "microcalc/emulator";
import { sourceOf } from "../../packages/emulator/src/arguments";

/** The calls of one start of an engine. A call that is added twice is made once. */
export class Batch {
  readonly calls: Call[] = [];
  private readonly known = new Map<string, number>();

  /** Gives the place of the call's outcome. */
  add(call: Call): number {
    const key = sourceOf(call);
    const index = this.known.get(key) ?? this.calls.push(call) - 1;
    this.known.set(key, index);
    return index;
  }
}

/** Typed arrays become arrays, so that a check need not know which kind a function returns. */
function plain(value: any): unknown {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as any, plain);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
}

export function valueOf(outcome: Outcome): unknown {
  if (!outcome.ok) throw new Error(outcome.failure.message);
  return plain(outcome.value);
}
