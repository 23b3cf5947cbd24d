import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";

/** Plugins mark the modules that they make up. */
export const isFile = (id: string): boolean => isAbsolute(id) && !/\0|\?commonjs-/.test(id);

/** Whether a module is the user's own, rather than a package's. */
export function isUserFile(id: string): boolean {
  return isFile(id) && !/[\\/]node_modules[\\/]/.test(id) && !isLibraryFile(id);
}

/** Whether a file is a built module of microcalc, wherever and however that is installed. */
export function isLibraryFile(id: string): boolean {
  const [, folder] = /^([^\0]*)[\\/]dist[\\/].+\.c?js$/.exec(id) ?? [];
  if (!folder || !existsSync(join(folder, "package.json"))) return false;
  const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return /^(microcalc$|@microcalc\/)/.test(name);
}
