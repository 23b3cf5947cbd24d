import { boardNamed } from "@microcalc/boards";
import { UserError } from "@microcalc/bundler";
import type { Engine, EngineName, EngineOptions, Finding } from "./engine";
import { espruino } from "./espruino/engine";
import { findEspruino } from "./espruino/find";
import { node } from "./node";
import { cortexM4, findCortexM4 } from "./xs/cortex-m4";
import { findXs, xs } from "./xs/desktop";

const ENGINES: Record<EngineName, { engine: Engine; find: () => Finding }> = {
  xs: { engine: xs, find: findXs },
  espruino: { engine: espruino, find: findEspruino },
  "cortex-m4": { engine: cortexM4, find: findCortexM4 },
  node: { engine: node, find: () => ({ found: true, detail: process.version }) },
};

function entryFor(name: EngineName): (typeof ENGINES)[EngineName] {
  if (Object.hasOwn(ENGINES, name)) return ENGINES[name];
  const known = Object.keys(ENGINES).join(", ");
  throw new UserError(`Unknown engine "${name}". Choose one of: ${known}.`);
}

export function engineNameFor({ engine, board }: EngineOptions): EngineName {
  return engine ?? (board === undefined || boardNamed(board).xs ? "xs" : "espruino");
}

export function engineFor(options: EngineOptions): Engine {
  return entryFor(engineNameFor(options)).engine;
}

/**
 * Whether an engine can run on this machine, with where it is or how to get it.
 *
 * @example test.skipIf(!findEngine("espruino").found)("converges on Espruino", …)
 */
export function findEngine(name: EngineName): Finding {
  return entryFor(name).find();
}
