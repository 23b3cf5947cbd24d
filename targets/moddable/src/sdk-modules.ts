// Which imports are the SDK's own, and which of its manifests provides each.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { isAbsolute, join, posix } from "node:path";
import { inScratchFolder } from "./scratch";
import { commandOf, environmentOf, locateSdk, type Sdk } from "./sdk";

export const BASE_MANIFEST = "/examples/manifest_base.json";
export const IO_MANIFEST = "/modules/io/manifest.json";

/** The common modules, so that a project can be written where the SDK is not installed. */
const WELL_KNOWN: [RegExp, string][] = [
  [/^(timer|time|Resource|mc\/config)$/, BASE_MANIFEST],
  [/^embedded:provider\/builtin$/, IO_MANIFEST],
  [
    /^embedded:io\/(analog|digital|digitalbank|i2c|pulsecount|pulsewidth|pwm|serial|smbus|spi|socket\/(tcp|udp|listener))$/,
    IO_MANIFEST,
  ],
  [/^pins\/(analog|digital|i2c|pwm|servo|smbus)$/, "/modules/pins/$1/manifest.json"],
];

const PLATFORM_FOLDER = /\/(esp|esp32|lin|mac|nrf52|pebble|pico|win|zephyr)\/manifest\.json$/;

/** The manifests that name each module, as `mcpack list` prints them. */
function listModules(sdk: Sdk, family: string): Map<string, string[]> {
  const [program, ...args] = commandOf(sdk, "mcpack");
  // It lists, and then fails for want of a package to build, so its exit status means nothing.
  const { stdout, stderr } = inScratchFolder((cwd) =>
    spawnSync(program, [...args, "list", "-p", family, "-o", cwd], {
      cwd,
      env: environmentOf(sdk),
      encoding: "utf8",
    }),
  );
  const entries = `${stdout}\n${stderr}`.matchAll(/^(?:moddable:)?(\S+)((?:\r?\n\t.+)+)/gm);
  return new Map([...entries].map(([, name, lines]) => [name, lines.trim().split(/\s*\t/)]));
}

/** Where each platform has a manifest of its own, the one above them chooses at build time. */
function chooseManifest(candidates: string[], sdk: Sdk, family: string): string | undefined {
  const folderOf = (path: string): string | undefined => PLATFORM_FOLDER.exec(path)?.[1];
  const own = candidates.find((path) => folderOf(path) === family);
  if (!own) return candidates.find((path) => !folderOf(path));
  const above = posix.join(own, "../../manifest.json");
  return existsSync(join(sdk.folder, above)) ? above : own;
}

/** Makes a look-up from an import to its manifest's path within the SDK. */
export function manifestFinder(family: string): (specifier: string) => string | undefined {
  const sdk = locateSdk();
  let listed: Map<string, string[]> | undefined;
  return (specifier) => {
    const name = specifier.replace(/^moddable:/, "");
    const known = WELL_KNOWN.find(([pattern]) => pattern.test(name));
    if (known) return name.replace(...known);
    const isOurs = /^(\.|\0|@?microcalc\b)/.test(name) || isAbsolute(name);
    if (isOurs || typeof sdk === "string") return undefined;
    listed ??= listModules(sdk, family);
    return chooseManifest(listed.get(name) ?? [], sdk, family);
  };
}

/** Whether an import can only mean a module of the runtime. */
export function hasSdkPrefix(specifier: string): boolean {
  return /^(embedded|moddable):/.test(specifier);
}
