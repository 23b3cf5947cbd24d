import { isAbsolute } from "node:path";
import { bundle } from "@microcalc/bundler";
import { isEspruinoModule } from "@microcalc/espruino";

/** The paths of the files that a program reads, as far as it builds. */
export async function programFiles(entry: string): Promise<string[]> {
  const files = [entry];
  const handler = (id: string): null => {
    if (isAbsolute(id) && !id.includes("\0")) files.push(id);
    return null;
  };
  // Whoever builds the program in earnest reports what is wrong with it.
  await bundle(entry, {
    conditions: [],
    plugins: [{ name: "microcalc-files", load: { order: "pre", handler } }],
    isRuntimeModule: isEspruinoModule,
  }).catch(() => undefined);
  return files;
}
