import { CONSTANT, MULTIPLY, SUBTRACT, VARIABLE } from "./codes";
import { tangent } from "./tangent";
import type { TapeState } from "./types";

/** Leaves in `work` the derivative of the entry `last` by each entry up to it. */
export function sweepBack(last: number, tape: TapeState): void {
  const { values, work, codes, lefts, rights } = tape;
  for (let i = 0; i < last; i++) work[i] = 0;
  work[last] = 1;
  for (let i = last; i > 0; i--) {
    const code = codes[i];
    const weight = code > VARIABLE ? work[i] : 0;
    if (weight !== 0) {
      const left = lefts[i];
      const right = rights[i];
      let byLeft = 1;
      let byRight = code === SUBTRACT ? -1 : 1;
      if (code === MULTIPLY) {
        byLeft = values[right];
        byRight = values[left];
      } else if (code > SUBTRACT) {
        const rule = tape.rules[code];
        const a = values[left];
        const b = values[right];
        const y = values[i];
        byLeft = rule.left ? rule.left(a, b, y) : 0;
        byRight = rule.right && codes[right] !== CONSTANT ? rule.right(a, b, y) : 0;
      }
      // As in `tangent`, zero wins over infinity.
      if (byLeft !== 0) work[left] += weight * byLeft;
      if (byRight !== 0) work[right] += weight * byRight;
    }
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
