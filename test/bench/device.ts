// `profile` builds anew for each measurement. Here one build serves many inputs and many rounds.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build as esbuild } from "esbuild";
import type { Program } from "../../packages/bundler/src/index";
import type { EngineName, Job } from "../../packages/emulator/src/engine";
import { engineFor } from "../../packages/emulator/src/engines";
import { runProcess } from "../../packages/emulator/src/process";
import { recordReader } from "../../packages/emulator/src/records";
import { Transcript } from "../../packages/emulator/src/transcript";
import type { Inputs, Source } from "./rows/types";

export type Mode = "answer" | "count" | "time";

/** What the driver uses of the emulator's prelude. */
export interface Reporter {
  send(kind: string, values: unknown[]): void;
  now(): number;
  count(callee: () => unknown): { instructions: number; allocatedBytes: number };
}

export interface Sample {
  /** The answers before and after the measurement. */
  first: number[];
  last: number[];
  /** Instructions or microseconds. */
  cost?: number;
  allocatedBytes?: number;
}

/** A program that could not be built, or that stopped on the engine. */
export class CannotRun extends Error {}

const WORK = fileURLToPath(new URL("./work", import.meta.url));

const DRIVER = readFileSync(new URL("./driver.js", import.meta.url), "utf8").replace(
  /\/\*\*[^]*?\*\/|\/\/.*/g,
  "",
);

// Espruino parses decimals inexactly, so fractions cross as bits.
const FROM_BITS = `function __benchNumber(low, high) {
  return new Float64Array(new Int32Array([low, high]).buffer)[0];
}`;

function literal(value: unknown): string {
  if (typeof value === "number" && value !== (value | 0)) {
    return `__benchNumber(${new Int32Array(Float64Array.of(value).buffer).join()})`;
  }
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join()}]`;
  return `{${Object.entries(value).map(([key, field]) => `${key}:${literal(field)}`)}}`;
}

function jobOn(engine: EngineName): Job {
  return { engine, purpose: "call", timeout: 120, allowMissing: true, onMessage: () => {} };
}

/** A bundle for browsers leaves out the Node built-ins that a package marks as optional. */
async function forBrowsers(contents: string): Promise<string> {
  const stdin = { contents, resolveDir: WORK };
  const { outputFiles } = await esbuild({ stdin, bundle: true, format: "esm", write: false });
  return outputFiles[0].text;
}

async function buildAnew(source: Source, engine: EngineName): Promise<Program> {
  const path = JSON.stringify(join(WORK, `${source.file}.ts`));
  const entry = `import { ${source.name} as work } from ${path}; __microcalc.work = work;`;
  const code = source.isForBrowsers ? await forBrowsers(entry) : entry;
  const job = jobOn(engine);
  try {
    return await engineFor(job).build({ code }, job);
  } catch (error) {
    throw (error as Error).name === "UserError" ? new CannotRun((error as Error).message) : error;
  }
}

const builds = new Map<string, Promise<Program>>();

/** The minified build of one contender, with its set-up and its models. */
export function build(source: Source, engine: EngineName): Promise<Program> {
  // Both builds of XS run the same module.
  const key = [source.file, source.name, engine === "espruino"].join();
  const program = builds.get(key) ?? buildAnew(source, engine);
  builds.set(key, program);
  return program;
}

/** Starts the engine once, and takes a sample for each set of inputs. */
export async function sample(
  source: Source,
  engineName: EngineName,
  mode: Mode,
  inputSets: Inputs[],
): Promise<Sample[]> {
  const job = jobOn(engineName);
  const engine = engineFor(job);
  const program = await build(source, engineName);
  const calls = inputSets.map(
    (inputs) => `__benchDrive(__microcalc.work(${literal(inputs)}), "${mode}", __microcalc);`,
  );
  const code = [source.patch?.(program.code) ?? program.code, FROM_BITS, DRIVER, ...calls].join(
    "\n",
  );
  const launch = await engine.launch({ ...program, code }, job);

  const controller = new AbortController();
  const transcript = new Transcript(job, engine, undefined, () => controller.abort());
  const exit = await runProcess(launch, {
    timeout: job.timeout,
    signal: controller.signal,
    onLine: recordReader(transcript.takeRecord, transcript.takeText),
    onErrorLine: transcript.takeText,
  });
  const failure = transcript.verdict(exit, launch);
  if (failure) throw new CannotRun(failure.message);
  return transcript.replies.map(
    ({ values: [first, last, figures] }) => ({ first, last, ...(figures as object) }) as Sample,
  );
}
