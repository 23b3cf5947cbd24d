import type { Program } from "@microcalc/bundler";
import MagicString from "magic-string";
import { chainMaps, mapOfEdits } from "../edit";
import { analyseScopes } from "../scopes";
import { parseEs5 } from "../tree";
import { repairBufferComparisons, repairEmptying } from "./arrays";
import { repairCompoundAssignments } from "./assignments";
import type { Repair, RepairContext } from "./context";
import { supplyErrorTypes } from "./errors";
import { unfoldFinally } from "./finally";
import { repairGrammar } from "./grammar";
import { hoistDeclarations } from "./hoisting";
import { removeLabels } from "./labels";
import { repairDoLoops } from "./loops";
import { nameSource, repairNames } from "./names";
import { repairNumbers } from "./numbers";
import { repairSwitches } from "./switches";
import { repairText } from "./text";

/** Each round parses what the last one wrote. Those in one round edit different tokens. */
const ROUNDS: Repair[][] = [
  [unfoldFinally],
  [removeLabels],
  [repairSwitches],
  [repairDoLoops],
  [repairCompoundAssignments],
  [repairGrammar],
  [hoistDeclarations, repairNames, repairNumbers, repairText],
  // These name `E`, so they wait until no top-level variable hides it.
  [repairBufferComparisons, repairEmptying, supplyErrorTypes],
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
  let context = contextFor(program.code, publicNames);

  function changes(round: Repair[]): boolean {
    for (const each of round) each(context);
    if (!context.text.hasChanged()) return false;
    maps.unshift(mapOfEdits(context.text));
    context = contextFor(context.text.toString(), publicNames);
    return true;
  }

  for (const round of ROUNDS) {
    while (changes(round) && round.includes(unfoldFinally));
  }
  if (maps.length === 0) return program;
  return { code: context.tree.code, map: chainMaps(...maps, program.map) };
}
