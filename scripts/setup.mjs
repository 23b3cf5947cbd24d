// Installs and builds whatever is missing or stale. It runs on bare Node, before any install.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const stamp = join(root, "node_modules", ".microcalc-lockfile");

/**
 * Output goes to standard error, which leaves standard output to the program that the user runs.
 *
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2] });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @returns {void} */
function install() {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"));
  const digest = createHash("sha256").update(lockfile).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  console.error(`Installing dependencies with ${packageManager}…`);
  const pnpm = ["install", "--frozen-lockfile", "--config.confirm-modules-purge=false"];
  // `npm pack --dry-run` and `npm install --global` would otherwise pass their flag on.
  const args = ["exec", "--yes", "--no-dry-run", "--no-global", "--", packageManager, ...pnpm];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) run(process.execPath, [npm, ...args]);
  else run("npm", args);
  writeFileSync(stamp, digest);
}

// For an install from a git URL, npm has already fetched all that the build needs.
const installedByNpm = existsSync(join(root, "node_modules", ".package-lock.json"));
if (!(installedByNpm && process.argv.includes("--packing"))) install();
run(process.execPath, [join(root, "node_modules/tsx/dist/cli.mjs"), "scripts/build.ts"]);
