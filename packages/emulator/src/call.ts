import { sourceOf } from "./arguments";
import type { EngineOptions } from "./engine";
import { exception, type Failure, type RawFailure } from "./failure";
import { pathOf } from "./run";
import { execute } from "./execute";
import type { Reply } from "./transcript";

/** The name of a function that the file exports, and its arguments. */
export type Call = readonly [name: string, args?: readonly unknown[]];

export type Outcome = { ok: true; value: unknown } | { ok: false; failure: Failure };

/** A program that makes the calls. Functions go by reference, so that no tool can fold a call away. */
export function callsEntry(path: string, calls: readonly Call[]): string {
  const names = [...new Set(calls.map(([name]) => name))];
  const imports = names.map((name, index) => `${sourceOf(name)} as callee${index}`);
  return [
    `import { ${imports.join(", ")} } from ${sourceOf(path)};`,
    ...calls.map(
      ([name, args = []]) => `__microcalc.call(callee${names.indexOf(name)}, ${sourceOf(args)});`,
    ),
  ].join("\n");
}

function outcomeOf({ kind, values }: Reply, locate: (raw: RawFailure) => Failure): Outcome {
  if (kind === "returned") return { ok: true, value: values[0] };
  return { ok: false, failure: locate(exception(values[0], values[1] as string)) };
}

/**
 * Makes many calls with one build and one start of the engine, in order. Arguments and results are
 * copied, with every number exact. If the engine stops, the calls that are left fail with the cause.
 */
export async function callEach(
  file: string | URL,
  calls: readonly Call[],
  options: EngineOptions = {},
): Promise<Outcome[]> {
  const entry = { code: callsEntry(pathOf(file), calls) };
  const { replies, failure, locate } = await execute(entry, "call", options);
  const stopped: Failure = failure ?? { kind: "engine", message: "The engine sent no result." };
  // A failure after the last reply, or one of size, belongs to no single call.
  const failsAll = failure && (failure.kind === "board" || replies.length >= calls.length);
  return calls.map((_, index) =>
    replies[index] && !failsAll
      ? outcomeOf(replies[index], locate)
      : { ok: false, failure: stopped },
  );
}

/**
 * Calls a function that `file` exports, on a device engine, and gives a copy of what it returns.
 * It rejects if the function throws.
 *
 * @example expect(await call("thermistor.ts", "toCelsius", [10000])).toBeCloseTo(25);
 */
export async function call<Value = unknown>(
  file: string | URL,
  name: string,
  args: readonly unknown[] = [],
  options: EngineOptions = {},
): Promise<Value> {
  const [outcome] = await callEach(file, [[name, args]], options);
  if (outcome.ok) return outcome.value as Value;
  throw new Error(outcome.failure.message);
}
