import { readFileSync } from "node:fs";
import { buildForEspruino } from "../../targets/espruino/src/index";

export interface Budget {
  /** Functions that are bundled with it for the size, such as its `create…`. */
  with?: string[];
  /** Of the minified Espruino build, with math that is right on every board. */
  bytes: number;
  /** On XS, for the first call in test/rules. */
  bytecodes: number;
  /** On XS, the most of all calls in test/rules, callbacks included. */
  stackSlots: number;
}

export const BUDGETS_FILE = new URL("../budgets.json", import.meta.url);

export const budgets: Record<string, Record<string, Budget>> = JSON.parse(
  readFileSync(BUDGETS_FILE, "utf8"),
);

/** The size of a program that holds just these functions. */
export async function bundleBytes(pkg: string, names: string[]): Promise<number> {
  const { code } = await buildForEspruino({ code: `export { ${names} } from "microcalc/${pkg}";` });
  return Buffer.byteLength(code);
}
