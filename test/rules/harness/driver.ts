// Runs on the device, and tries one function against the device rules.
import type { Usage } from "../usage";
import { type Mutation, mutationsOf } from "./mutations";

declare const __microcalc: { count?: (...args: unknown[]) => any };

const STACK_LIMIT = 128;
const UNSPOILT: Mutation = { title: "as given", apply() {} };

export interface Report {
  faults: string[];
  trials: number;
  /** On XS: of the first call. */
  bytecodes?: number;
  /** On XS: the most of any call. */
  stackSlots?: number;
}

function flatten(value, depth, into: unknown[]) {
  if (typeof value !== "object" || value === null) into.push(value);
  else if (depth > 0 && "length" in value) {
    into.push(value.length);
    for (let index = 0; index < value.length; index++) flatten(value[index], depth - 1, into);
  } else if (depth > 0) Object.keys(value).forEach((key) => flatten(value[key], depth - 1, into));
  return into;
}

const areSame = (a: unknown[], b: unknown[]) =>
  a.length === b.length &&
  a.every((value, index) => value === b[index] || (value !== value && b[index] !== b[index]));

const count = (callee, args) => __microcalc.count!(callee, ...args);

function nothing() {}

/** Espruino keeps whole numbers in less room than others, so only a second call must not grow. */
function growth(callee, args) {
  return count(callee, args).blocks - count(nothing, args).blocks;
}

export function examine(engine: string, name: string, callee, usage: Usage): Report {
  const report: Report = { faults: [], trials: 0 };
  const opaque = ([] as number[]).concat(usage.workspace === undefined ? [] : usage.workspace);
  const mayAllocate = usage.allocates || name.indexOf("create") === 0;

  function measureOnXs(args, fault) {
    const counts = count(callee, args);
    if (report.bytecodes === undefined) report.bytecodes = counts.bytecodes;
    report.stackSlots = Math.max(report.stackSlots || 0, counts.stackSlots);
    if (counts.allocatedBytes > 0 && !mayAllocate)
      fault("allocates " + counts.allocatedBytes + " bytes");
    if (counts.stackSlots > STACK_LIMIT) fault("takes " + counts.stackSlots + " stack slots");
    return counts.value;
  }

  function trial(call: number, mutation: Mutation) {
    const fault = (text) =>
      report.faults.push("call " + call + ", " + mutation.title + ": " + text);
    const args = usage.calls[call]();
    mutation.apply(args);
    const inputs = args.filter(
      (_, index) => usage.writes.concat(opaque).indexOf(index) < 0 && index !== mutation.shared,
    );
    const before = flatten(inputs, 4, []);
    report.trials++;
    try {
      const result = engine === "xs" ? measureOnXs(args, fault) : callee(...args);
      if (!areSame(before, flatten(inputs, 4, []))) fault("changes an input");
      if (mutation !== UNSPOILT) return;
      if (
        call === 0 &&
        !mayAllocate &&
        typeof result === "object" &&
        result &&
        result.ok === false
      ) {
        fault("the first call must succeed, but gives " + result.code);
      }
      const blocks = engine === "espruino" && !mayAllocate ? growth(callee, args) : 0;
      if (blocks > 0) fault("grows by " + blocks + " blocks");
    } catch (error) {
      fault("throws " + error);
    }
  }

  usage.calls.forEach((makeArguments, call) => {
    trial(call, UNSPOILT);
    // Espruino is too slow to spoil every call.
    if (call > 0 && engine === "espruino") return;
    mutationsOf(makeArguments(), usage.writes, opaque).forEach((each) => trial(call, each));
  });
  return report;
}
