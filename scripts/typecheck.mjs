// Each kind of source has its own globals, and so its own TypeScript project.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PROJECTS = [
  "tsconfig.device.json",
  "tsconfig.json",
  "packages/emulator/src/assets/device/tsconfig.json",
  "examples/tsconfig.desktop.json",
  "examples/tsconfig.espruino.json",
  "examples/tsconfig.moddable.json",
  "test/bench/tsconfig.json",
];

const cwd = fileURLToPath(new URL("..", import.meta.url));
for (const project of PROJECTS) {
  console.log(`tsc -p ${project}`);
  const args = ["node_modules/typescript/bin/tsc", "-p", project];
  if (spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
