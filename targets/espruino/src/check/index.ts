import { type Program, UserError } from "@microcalc/bundler";
import { analyseScopes } from "../scopes";
import { parseEs5 } from "../tree";
import { describeFinding, type Finding } from "./finding";
import { findMissing } from "./missing";
import { findUnrepairable } from "./syntax";

const MOST_ERRORS_SHOWN = 20;

/** What in a script Espruino cannot run and no repair can mend. Anything but ES5 is such. */
export function check(code: string): Finding[] {
  try {
    const tree = parseEs5(code);
    const findings = [...findUnrepairable(tree), ...findMissing(tree, analyseScopes(tree))];
    return findings.sort((first, second) => first.offset - second.offset);
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    return [{ kind: "syntax", offset: Number(error.pos), message: "This has no ES5 equivalent." }];
  }
}

/** Throws one `UserError` that lists these findings, if there are any. */
export function refuse(program: Program, findings: Finding[]): void {
  if (findings.length === 0) return;
  const shown = findings.slice(0, MOST_ERRORS_SHOWN);
  const lines = new Set(shown.map((finding) => describeFinding(program, finding)));
  if (findings.length > shown.length)
    lines.add(`There are ${findings.length - shown.length} more.`);
  throw new UserError([...lines].join("\n"));
}
