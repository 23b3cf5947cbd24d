import type { Call, Outcome } from "microcalc/emulator";
import { beforeAll, describe, test } from "vitest";
import { moddableEngine } from "../moddable/engine";
import { Batch, valueOf } from "./batch";
import { ENGINES, type TestEngine } from "./engines";

export type Check = (
  title: string,
  name: string,
  args: Call[1],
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

/**
 * Declares tests of the functions that `deviceFile` exports. Each engine is started once, with the
 * minified bundle, and makes all the calls; a call that two checks share is made once.
 */
export function conformance(
  deviceFile: URL,
  declare: (check: Check, checkAll: CheckAll) => void,
  { also = [] }: ConformanceOptions = {},
): void {
  const batch = new Batch();
  const checks: { title: string; indexes: number[]; verify: Parameters<CheckAll>[2] }[] = [];

  const checkAll: CheckAll = (title, each, verify) => {
    checks.push({ title, indexes: each.map((call) => batch.add(call)), verify });
  };
  declare(
    (title, name, args, verify) =>
      checkAll(title, [[name, args]], ([got], engine) => verify(got, engine)),
    checkAll,
  );

  for (const choice of ["node", "xs", "espruino", moddableEngine, ...also] as const) {
    const engine: TestEngine = typeof choice === "string" ? ENGINES[choice] : choice;
    describe.skipIf(!engine.isAvailable)(`on ${engine.name}`, () => {
      const calls = batch.calls.slice(0, engine.callLimit);
      let outcomes: Outcome[];
      beforeAll(async () => {
        outcomes = await engine.callEach(deviceFile, calls);
      });
      for (const { title, indexes, verify } of checks) {
        test.skipIf(indexes.some((index) => index >= calls.length))(title, () =>
          verify(
            indexes.map((index) => valueOf(outcomes[index])),
            engine.name,
          ),
        );
      }
    });
  }
}
