import type { Call, Outcome } from "microcalc/emulator";
import { beforeAll, describe, test } from "vitest";
import { sourceOf } from "../../packages/emulator/src/arguments";
import { moddableEngine } from "../moddable/engine";
import { ENGINES, type TestEngine } from "./engines";

export type Check = (
  title: string,
  name: string,
  args: unknown[],
  verify: (got: any, engine: string) => void,
) => void;

export type CheckAll = (
  title: string,
  calls: Call[],
  verify: (results: any[], engine: string) => void,
) => void;

export interface ConformanceOptions {
  /** Engines besides Node, XS, Espruino and the Moddable SDK's simulator. */
  also?: (keyof typeof ENGINES | TestEngine)[];
}

/** Typed arrays become arrays, so that a check need not know which kind a function returns. */
function plain(value: any): unknown {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as any, plain);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
}

function valueOf(outcome: Outcome): unknown {
  if (!outcome.ok) throw new Error(outcome.failure.message);
  return plain(outcome.value);
}

/**
 * Declares tests of the functions that `deviceFile` exports. Each engine is started once, with the
 * minified bundle, and makes all the calls; a call that two checks share is made once.
 */
export function conformance(
  deviceFile: URL,
  declare: (check: Check, checkAll: CheckAll) => void,
  { also = [] }: ConformanceOptions = {},
): void {
  const calls: Call[] = [];
  const known = new Map<string, number>();
  const checks: { title: string; indexes: number[]; verify: Parameters<CheckAll>[2] }[] = [];

  const indexOf = (call: Call) => {
    const key = sourceOf(call);
    if (!known.has(key)) known.set(key, calls.push(call) - 1);
    return known.get(key)!;
  };
  const checkAll: CheckAll = (title, each, verify) => {
    checks.push({ title, indexes: each.map(indexOf), verify });
  };
  declare(
    (title, name, args, verify) =>
      checkAll(title, [[name, args]], ([got], engine) => verify(got, engine)),
    checkAll,
  );

  for (const choice of ["node", "xs", "espruino", moddableEngine, ...also] as const) {
    const engine = typeof choice === "string" ? ENGINES[choice] : choice;
    describe.skipIf(!engine.isAvailable)(`on ${engine.name}`, () => {
      let outcomes: Outcome[];
      beforeAll(async () => {
        outcomes = await engine.callEach(deviceFile, calls);
      });
      for (const { title, indexes, verify } of checks) {
        test(title, () =>
          verify(
            indexes.map((index) => valueOf(outcomes[index])),
            engine.name,
          ),
        );
      }
    });
  }
}
