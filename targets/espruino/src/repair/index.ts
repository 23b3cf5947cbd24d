import type { Program } from "@microcalc/bundler";
import MagicString from "magic-string";
import { chainMaps, mapOfEdits } from "../edit";
import { analyseScopes } from "../scopes";
import { parseEs5 } from "../tree";
import type { Repair, RepairContext } from "./context";
import { repairGrammar } from "./grammar";
import { hoistDeclarations } from "./hoisting";
import { removeLabels } from "./labels";
import { nameSource, repairNames } from "./names";
import { repairNumbers } from "./numbers";
import { repairSwitches } from "./switches";

/** The repairs of one round edit different tokens, so they share a parse. */
const ROUNDS: Repair[][] = [
  [removeLabels],
  [repairSwitches],
  [repairGrammar],
  [hoistDeclarations, repairNames, repairNumbers],
];

function contextFor(code: string, publicNames: string[]): RepairContext {
  const tree = parseEs5(code);
  const text = new MagicString(code);
  return { tree, text, publicNames, scopes: analyseScopes(tree), freshName: nameSource(tree) };
}

/**
 * Rewrites an ES5 script so that Espruino runs it as other engines do. This is the last step of a
 * build, since a minifier would undo it.
 */
export function repair(program: Program, publicNames: string[] = []): Program {
  const maps: unknown[] = [];
  let { code } = program;
  let context: RepairContext | undefined;
  for (const round of ROUNDS) {
    context ??= contextFor(code, publicNames);
    for (const each of round) each(context);
    if (!context.text.hasChanged()) continue;
    maps.unshift(mapOfEdits(context.text));
    code = context.text.toString();
    context = undefined;
  }
  return maps.length === 0 ? program : { code, map: chainMaps(...maps, program.map) };
}
