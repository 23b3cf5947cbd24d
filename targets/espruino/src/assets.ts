import { fileURLToPath } from "node:url";

/** The path of a file that this package ships for programs to use. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(`./assets/${name}`, import.meta.url));
}
