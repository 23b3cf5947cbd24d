import type { AnyNode } from "acorn";
import type { Module } from "./source/module";

/** A place in a module's syntax tree. */
export interface Site {
  module: Module;
  node: AnyNode;
}

export interface Warning {
  message: string;
  site: Site;
}

/** Something in the user's program that the compiler does not take. */
export class CompileError extends Error {
  constructor(
    message: string,
    public site?: Site | undefined,
  ) {
    super(message);
  }
}

/** The work has outgrown a limit, so no other way of compiling it is tried. */
export class LimitError extends CompileError {}
