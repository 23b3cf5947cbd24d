import { blocksOf, Local, partsOf, type Statement } from "./code";

export interface Life {
  start: number;
  end: number;
}

/** Where each local is first and last needed, and where each loop starts and ends. */
export function livesIn(body: Statement[]): {
  locals: Map<Local, Life>;
  loops: Map<Statement, Life>;
} {
  const loops = new Map<Statement, Life>();
  const lives = new Map<Local, Life>();
  let position = 0;
  const walk = (statement: Statement): Local[] => {
    const start = ++position;
    const touched = statement.args.flatMap(partsOf).filter((part) => part instanceof Local);
    if (statement.kind === "assign") touched.push(statement.target);
    for (const local of touched)
      lives.set(local, { start: lives.get(local)?.start ?? start, end: start });
    const inner = blocksOf(statement).flat().flatMap(walk);
    if (statement.kind === "loop") {
      // What comes from before a loop is needed again on its next pass.
      loops.set(statement, { start, end: ++position });
      for (const local of inner) {
        const life = lives.get(local) as Life;
        if (life.start < start) life.end = position;
      }
    }
    return [...new Set([...touched, ...inner])];
  };
  body.forEach(walk);
  return { locals: lives, loops };
}

/** Gives each local a name, reusing that of a value which is no longer needed. Returns the names. */
export function nameLocals(body: Statement[], makeName: (index: number) => string): string[] {
  const slots: { name: string; freeFrom: number }[] = [];
  for (const [local, { start, end }] of livesIn(body).locals) {
    let slot = slots.find(({ freeFrom }) => freeFrom <= start);
    if (!slot) slots.push((slot = { name: makeName(slots.length), freeFrom: 0 }));
    slot.freeFrom = end;
    local.name = slot.name;
  }
  return slots.map(({ name }) => name);
}
