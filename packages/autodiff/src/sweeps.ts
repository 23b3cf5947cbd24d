import { ADD, CONSTANT, DIVIDE, MULTIPLY, SUBTRACT, VARIABLE } from "./codes";
import { chained, tangent } from "./tangent";
import { UNTRACKED } from "./tracker";
import type { TapeState, Tracked } from "./types";

/** Passes the weight of one entry on to its operands, by the slopes of its rule. */
function passBack(entry: number, left: number, right: number, tape: TapeState): void {
  const { values, work, codes } = tape;
  const rule = tape.rules[codes[entry]];
  const a = values[left] as Tracked;
  const b = values[right] as Tracked;
  const y = values[entry] as Tracked;
  if (rule.left) work[left] += chained(work[entry], rule.left(a, b, y, UNTRACKED));
  if (rule.right && codes[right] !== CONSTANT) {
    work[right] += chained(work[entry], rule.right(a, b, y, UNTRACKED));
  }
}

/** Leaves in `work` the derivative of the entry `last` by each entry up to it. */
export function sweepBack(last: number, tape: TapeState): void {
  const { values, work, codes, lefts, rights } = tape;
  for (let i = 0; i < last; i++) work[i] = 0;
  work[last] = 1;
  for (let i = last; i > 0; i--) {
    const code = codes[i];
    const weight = code > VARIABLE ? work[i] : 0;
    if (weight === 0) continue;
    const left = lefts[i];
    const right = rights[i];
    if (code === ADD || code === SUBTRACT) {
      work[left] += weight;
      work[right] += code === ADD ? weight : -weight;
    } else if (code === MULTIPLY) {
      // As in `chained`, zero wins.
      const a = values[left];
      const b = values[right];
      if (b !== 0) work[left] += weight * b;
      if (a !== 0) work[right] += weight * a;
    } else if (code === DIVIDE) {
      const share = weight / values[right];
      work[left] += share;
      work[right] -= chained(share, values[i]);
    } else passBack(i, left, right, tape);
  }
}

/** Leaves in `work` the derivative of each entry by the entry `first`. */
export function sweepForward(first: number, tape: TapeState): void {
  const { values, work, codes, count } = tape;
  for (let i = 0; i < count; i++) {
    const code = codes[i];
    if (i <= first || code <= VARIABLE) work[i] = i === first ? 1 : 0;
    else {
      const left = tape.lefts[i];
      const right = tape.rights[i];
      const rule = tape.rules[code];
      work[i] = tangent(rule, values[left], values[right], values[i], work[left], work[right]);
    }
  }
}
