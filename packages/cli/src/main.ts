#!/usr/bin/env node
import { isUserError } from "@microcalc/bundler";
import { createProgram } from "./program";
import { printError } from "./terminal";

// `microcalc run … | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.kill(process.pid, "SIGTERM");
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (isUserError(error)) printError(error.message);
  else if ((error as Error).name !== "AbortError") throw error;
  process.exitCode ??= 1;
}
