import { constants } from "node:os";

/** Aborts when the command is told to end, so that its engine stops and its scratch files go. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(name, () => {
      process.exitCode = 128 + constants.signals[name];
      controller.abort();
      // A compile or a download does not listen to the signal.
      setTimeout(() => process.exit(), 500).unref();
    });
  }
  return controller.signal;
}
