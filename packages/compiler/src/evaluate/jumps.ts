import { type Step, Target } from "./flow";
import type { RolledLoop } from "./loops";
import type { Machine } from "./machine";
import type { Cell } from "./values";

/** The end of a function, a loop or one pass of it, which a statement can jump to. */
export class Jump {
  private readonly target = new Target();
  private readonly loop?: RolledLoop;

  constructor(private readonly machine: Machine) {
    this.loop = machine.loop;
  }

  get isUsed(): boolean {
    return this.target.isReached || this.target.arrivals.length > 0;
  }

  /** Puts the jump's destination after `body`. */
  after(body: Step): boolean {
    return this.machine.flow.until(this.target, body);
  }

  take(): false {
    const { flow, loop } = this.machine;
    if (!loop || loop === this.loop) return flow.jump(this.target);
    // A run-time loop in between ends first, and leaves a note of where to go next.
    flow.set(loop.noteFor(this), true);
    return loop.escape.take();
  }
}

/** Where `return`, `break` and `continue` lead, innermost first. */
export interface Exits {
  /** Such as "break" or "continue outer". */
  names: string[];
  jump?: Jump;
  /** A `finally` block, which runs on the way out. */
  cleanUp?: Step;
  outer?: Exits;
  /** Holds the value that the function returns. */
  result: Cell;
}

export function leave(exits: Exits | undefined, name: string): false {
  if (!exits || exits.cleanUp?.() === false) return false;
  return exits.jump && exits.names.includes(name) ? exits.jump.take() : leave(exits.outer, name);
}
