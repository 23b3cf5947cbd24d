import { execFile } from "node:child_process";
import { delimiter, join, resolve } from "node:path";
import { isExecutable, UserError } from "@microcalc/bundler";

/** The full path of a program, which is looked for on `PATH` unless it is a path already. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const candidates = /[\\/]/.test(name) ? [name] : folders.map((folder) => join(folder, name));
  return candidates
    .flatMap((path) => [resolve(path), resolve(`${path}.exe`)])
    .find((path) => isExecutable(path));
}

/** Runs a tool without a shell. A failure says what was being done, and what the tool said. */
export function runTool(doing: string, [command, ...args]: string[], cwd: string): Promise<void> {
  return new Promise((done, fail) => {
    execFile(command, args, { cwd, maxBuffer: 2 ** 26 }, (error, _, stderr) => {
      if (!error) return done();
      const said = stderr.trim().split("\n").slice(-15).join("\n") || error.message;
      fail(new UserError(`${doing} failed:\n${said}`));
    });
  });
}
