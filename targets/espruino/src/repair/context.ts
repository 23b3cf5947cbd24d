import type MagicString from "magic-string";
import type { Scopes } from "../scopes";
import type { Tree } from "../tree";

export interface RepairContext {
  tree: Tree;
  scopes: Scopes;
  /** Takes the edits. */
  text: MagicString;
  /** Top-level variables that must keep their names. */
  publicNames: string[];
  /** A short name that neither the program nor Espruino uses. */
  freshName(): string;
}

/** Rewrites one kind of valid ES5 that Espruino gets wrong, to ES5 that means the same. */
export type Repair = (context: RepairContext) => void;
