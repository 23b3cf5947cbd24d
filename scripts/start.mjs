// `npm start [-- FILE] [options]`: sets everything up, then runs FILE or the thermocouple example.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import "./setup.mjs";

const command = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const example = fileURLToPath(new URL("../examples/thermocouple/main.ts", import.meta.url));

const args = process.argv.slice(2);
const namesFile = args.some(
  (arg, index) => !arg.startsWith("-") && !/^--(engine|board|timeout)$/.test(args[index - 1] ?? ""),
);

const { status } = spawnSync(
  process.execPath,
  [command, "run", ...(namesFile ? [] : [example]), ...args],
  // npm moves to the package's root; the user's paths are relative to where they typed.
  { cwd: process.env.INIT_CWD, stdio: "inherit" },
);
process.exit(status ?? 1);
