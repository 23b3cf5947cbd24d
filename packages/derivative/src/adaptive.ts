import type { Result } from "@microcalc/core";
import { NO_CONVERGENCE, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { STEP } from "./layout";
import type { Differentiator, DifferentiatorOptions } from "./types";
import { createWorkspace } from "./workspace";

/**
 * Makes a differentiator that chooses its own steps and estimates its error. It samples within
 * (1 + |x|) / 3 of the point, and backs away from where the function is NaN or infinite. A smooth
 * function takes about 15 calls for each derivative, and none takes more than 100.
 *
 * With a bad option, every call that is given the differentiator fails with `bad-size`.
 *
 * @example const diff = createDifferentiator({ method: "forward" });
 */
export function createDifferentiator(options?: DifferentiatorOptions): Differentiator {
  // The search shrinks the step until the samples are predicted to within rounding, confirms that
  // at a far smaller step, and gives the estimate with the least error. Its parts share their state
  // here and run one after another, which takes the least code and the least of XS's stack.
  const work = createWorkspace(options || {});
  const side = work.side;
  const table = work.table;
  const abs = Math.abs;
  /** |x|, and the size of the values whose rounding is in every sample. */
  let size: number, base: number;
  let calls: number, step: number;
  /** How many earlier steps the table holds. */
  let used: number;
  /** At this step: how much f changes, and by how much the earlier steps mispredicted that. */
  let change: number, misfit: number, lastMisfit: number;
  /** The derivative, and what an error in the function's values is multiplied by in it. */
  let estimate: number, gain: number;
  let best: number, bestNoise: number, bestGain: number;
  /** How large the values so far would allow a derivative to be. */
  let magnitude: number;
  /**
   * Whether `best` is to be trusted, some step was sharp, and the last step was down to rounding.
   */
  let ok: boolean, wasSharp: boolean, settled: boolean;

  function start(x: number, centre: number, floor: number): void {
    base = abs(centre) + floor;
    size = abs(x);
    // `advance` turns this into the first step. Where f has no value it is NaN, which ends the
    // search.
    step = 2 * (1 + size) + 0 * base;
    calls = bestGain = 1;
    used = magnitude = 0;
    best = NaN;
    bestNoise = misfit = Infinity;
    ok = wasSharp = settled = false;
  }

  /** Chooses the next step, if there is to be one. */
  function advance(): number | boolean {
    // No period divides two steps whose ratio is irrational. Hurry while nothing converges.
    step /= Math.LN10 * (used && misfit <= lastMisfit / 9 ? 1 : 3);
    lastMisfit = misfit;
    // Near 0, a function's scale is often that of x itself.
    if ((settled || calls > 30) && size && step > size) step = size / 3;
    // Rounding the step makes x ± step exact.
    return calls < 99 && (step = size + step - size);
  }

  /**
   * Adds the samples at this step to the polynomial through the earlier ones, in Newton's form.
   *
   * With central samples, the odd part over h and the even part over h² are two polynomials in h².
   * One-sided samples count as an odd part alone, and give one polynomial in h. The derivative is
   * one coefficient of one of them, so every order costs the same samples. Both count in the
   * misfit: a kink hides from one, but not from the other. Lengths are in units of the step, so
   * that nothing overflows unless the derivative does.
   */
  function interpolate(odd: number, even: number, order: number): void {
    // The table starts with 0 and the lowest coefficients of the basis polynomial. Then come the
    // latest steps, newest first, and the divided differences of each part.
    const DEPTH = 10;
    const STEPS = 7;
    const ODD = STEPS + DEPTH;
    const EVEN = ODD + DEPTH;
    const wanted = side ? order : (order + 1) >> 1;
    const shrink = step / table[STEPS];
    let rescale = shrink;
    let node = 1;
    let spread = 1;
    let column = (estimate = 0);
    let k;
    calls += side ? 1 : 2;
    change = abs(odd) + abs(even);
    misfit = Infinity;
    for (k = wanted; k; k--) table[k] = +(k < 2);
    for (;;) {
      estimate += table[wanted] * (side || order % 2 ? odd : even);
      odd = table[ODD + column] * rescale - (table[ODD + column] = odd);
      even = table[EVEN + column] * rescale * shrink - (table[EVEN + column] = even);
      k = (abs(odd) + abs(even)) * spread;
      // A step that spoils the prediction was too wide for this function: drop it for good.
      if (++column > used || column > DEPTH - 1 || !(k <= misfit)) break;
      if (column >= wanted) misfit = k;
      for (k = wanted; k; k--) table[k] = table[k - 1] - table[k] * node;
      node = table[STEPS - 1 + column] / step;
      if (!side) node *= node;
      rescale *= side ? shrink : shrink * shrink;
      spread *= node - 1;
      odd /= node - 1;
      even /= node - 1;
    }
    used = change < Infinity ? column : 0;
    while (--column) table[STEPS + column] = table[STEPS - 1 + column];
    table[STEPS] = step;
    for (k = 1 / 2; order; order--) k *= order / step / (side || 1);
    estimate *= k;
    gain = abs((k * table[wanted]) / table[1]);
  }

  /**
   * Weighs this step's estimate against the best. A step of 0 ends the search. A `sharp` step is
   * one whose noise is small beside the change of the function across it.
   */
  function judge(): void {
    // A few operations' worth. The last term is for a rounded argument, as in sin(1000 x).
    const rounding = (base + change * (1 + size / step)) / 1e15;
    // A polynomial is suddenly predicted exactly, but the wider steps' rounding is still in it.
    const noise = misfit + rounding + lastMisfit / 1e13;
    if (!(noise < Infinity)) return;
    settled = settled && misfit < 100 * bestNoise;
    magnitude += (base + change) * gain;
    // Noise that shows at this step was there at the best one too, where luck hid it.
    if (misfit > bestNoise) bestNoise = misfit;
    const sharp = noise < change / 500;
    const error = noise * gain;
    const bestError = bestNoise * bestGain;
    const far = step < table[STEP] / 1e5;
    // The estimates disagree, or what looked like noise has turned out to be smooth detail.
    const conflict =
      abs(estimate - best) > 4 * (error + bestError) ||
      (sharp && error > bestError && noise < bestNoise / 1e3);
    // Go on past a confirmed estimate only where smaller steps gain digits, as for x³ at 1e-20.
    if (
      settled &&
      (conflict || !size || rounding * gain * 100 > bestError || bestError < abs(best) / 1e11)
    ) {
      step = 0;
    } else if (wasSharp && (!change || (conflict && far))) {
      // Values that stop changing far below a sharp step are rounded ones. Otherwise the function
      // has two slopes, one at each scale, and only its author knows which is meant.
      ok = ok && !change && (settled || (far && !side));
      step = 0;
    } else {
      if (conflict || error < bestError / 2 || sharp > ok) {
        best = estimate;
        bestNoise = noise;
        bestGain = gain;
        wasSharp = wasSharp || sharp;
        // A function that is flat at the point need have no sharp step.
        ok = sharp || error <= magnitude / 1e10;
        table[STEP] = step;
      }
      // Once smaller steps cannot win, noise somewhat above rounding settles the search too.
      if (misfit <= rounding * (ok && error > bestError ? 1e3 : 4)) {
        step = settled ? 0 : step / 1e4;
        settled = true;
      }
    }
  }

  function finish(out: Result): Result {
    const status = abs(best) < Infinity ? (ok ? OK : NO_CONVERGENCE) : NOT_FINITE;
    return settle(out, status, best, bestNoise * bestGain, calls);
  }

  work.rule = function (out, sample, f, x, order, floor): Result {
    const centre = sample(f, x, work);
    start(x, centre, floor);
    while (advance()) {
      const ahead = sample(f, x + (side || 1) * step, work) - centre;
      const behind = side ? -ahead : sample(f, x - step, work) - centre;
      interpolate(ahead - behind, ahead + behind, order);
      judge();
    }
    return finish(out);
  };
  return work;
}
