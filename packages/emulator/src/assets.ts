import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export function assetPath(name: string): string {
  return fileURLToPath(new URL(`./assets/${name}`, import.meta.url));
}

/** The reporter, followed by the named scripts of `assets/device`. */
export function deviceScripts(...names: string[]): string {
  return ["reporter", ...names]
    .map((name) => readFileSync(assetPath(`device/${name}.js`), "utf8"))
    .join("\n");
}
