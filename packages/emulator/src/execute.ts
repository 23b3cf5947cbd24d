import { type Source, UserError } from "@microcalc/bundler";
import type { EngineOptions, Job, Usage } from "./engine";
import { engineFor } from "./engines";
import { type Failure, overflow, type RawFailure, withPositions } from "./failure";
import { watchesMemory } from "./prelude";
import { runProcess } from "./process";
import { recordReader } from "./records";
import { type Reply, Transcript } from "./transcript";

const DEFAULT_TIMEOUT_SECONDS = 30;

/** How a program's run went. */
export interface RunResult {
  ok: boolean;
  /** What `console.log` printed, with a line end after each call. */
  output: string;
  failure?: Failure;
  /** With a board: the most that the program needed of each of its resources. */
  usage?: Usage[];
}

function timeoutOf({ timeout = DEFAULT_TIMEOUT_SECONDS }: EngineOptions): number {
  if (timeout >= 0) return timeout;
  throw new UserError(`The time limit must be a number of seconds, 0 or more; got ${timeout}.`);
}

/** Builds a program and runs it to its end. Bad input and a missing engine throw a `UserError`. */
export async function execute(
  source: Source,
  purpose: Job["purpose"],
  options: EngineOptions,
): Promise<RunResult & { replies: Reply[]; locate(raw: RawFailure): Failure }> {
  const timeout = timeoutOf(options);
  const job: Job = { ...options, purpose, timeout, onMessage: options.onMessage ?? console.error };
  const engine = engineFor(job);
  const built = await engine.build(source, job);
  const fit = job.board === undefined ? undefined : engine.watchMemory(job.board, built);
  const watcher = watchesMemory(job) ? fit?.watcher : undefined;
  const program = watcher && engine.instrument ? engine.instrument(built) : built;
  const launch = await engine.launch(program, job);

  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const transcript = new Transcript(job, engine, watcher, stop);
  job.signal?.throwIfAborted();
  job.signal?.addEventListener("abort", stop);
  const exit = await runProcess(launch, {
    timeout,
    signal: controller.signal,
    onLine: recordReader(transcript.takeRecord, transcript.takeText),
    onErrorLine: transcript.takeText,
  }).finally(() => job.signal?.removeEventListener("abort", stop));
  job.signal?.throwIfAborted();

  const locate = (raw: RawFailure): Failure => withPositions(raw, engine, program);
  const raw = transcript.verdict(exit, launch);
  const usage = watcher?.usage();
  const tooLarge = fit && usage && overflow(fit.board.title, usage, !raw);
  let failure = raw && locate(raw);
  if (tooLarge) {
    const cause = failure && failure.kind !== "engine" ? `\n${failure.message}` : "";
    failure = { kind: "board", message: tooLarge.message + cause };
  }
  const { output, replies } = transcript;
  return { ok: !failure, output, failure, usage, replies, locate };
}
