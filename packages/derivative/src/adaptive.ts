import type { Result } from "@microcalc/core";
import { NO_CONVERGENCE, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { abs, interpolate } from "./interpolation";
import { ESTIMATE, GAIN, STEP, USED } from "./layout";
import type { Differentiator, DifferentiatorOptions, Sampler } from "./types";
import { createWorkspace } from "./workspace";

/**
 * Shrinks the step until the samples are predicted to within rounding, confirms that at a far
 * smaller step, and gives the estimate with the least error.
 *
 * `noise` is an error in the function's values; times `gain`, it is an error in the derivative. A
 * step is `sharp` if its noise is small beside the change of the function across it.
 */
function adaptiveRule<F>(
  out: Result,
  sample: Sampler<F>,
  f: F,
  x: number,
  order: number,
  work: Differentiator,
  floor: number,
): Result {
  const side = work.side;
  const table = work.table;
  const size = abs(x);
  const centre = sample(f, x, work);
  const base = abs(centre) + floor;
  let evaluations = 1;
  let step = (size > 1 ? size : 1) / 3;
  let best = NaN;
  let bestNoise = Infinity;
  let bestGain = 1;
  let wasSharp = false;
  let ok = false;
  let settled = false;
  let lastMisfit = Infinity;
  let magnitude = base;
  table[USED] = 0;
  // Rounding the step makes x ± step exact.
  while (evaluations < 99 && base < Infinity && (step = size + step - size)) {
    const h = (side || 1) * step;
    const ahead = sample(f, x + h, work) - centre;
    const behind = side ? -ahead : sample(f, x - h, work) - centre;
    evaluations += side ? 1 : 2;
    const change = abs(ahead) + abs(behind);
    // A few operations' worth. The last term is for a rounded argument, as in sin(1000 x).
    const rounding = (base + change * (1 + size / step)) / 1e15;
    const misfit = interpolate(table, h, ahead - behind, ahead + behind, order, side);
    // A polynomial is suddenly predicted exactly, but the wider steps' rounding is still in it.
    const noise = misfit + rounding + lastMisfit / 1e13;
    if (noise < Infinity) {
      settled = settled && misfit < 100 * bestNoise;
      magnitude += change;
      // Noise that shows at this step was there at the best one too, where luck hid it.
      if (misfit > bestNoise) bestNoise = misfit;
      const sharp = noise < change / 500;
      const gain = table[GAIN];
      const error = noise * gain;
      const bestError = bestNoise * bestGain;
      const far = step < table[STEP] / 1e5;
      // The estimates disagree, or what looked like noise has turned out to be smooth detail.
      const conflict =
        abs(table[ESTIMATE] - best) > 4 * (error + bestError) ||
        (sharp && error > bestError && noise < bestNoise / 1e4);
      // Go on past a confirmed estimate only where smaller steps gain digits, as for x³ at 1e-20.
      if (
        settled &&
        (conflict || !x || rounding * gain * 100 > bestError || bestError < abs(best) / 1e11)
      )
        break;
      // Values that stop changing far below a sharp step are rounded ones. Otherwise the function
      // has two slopes, one at each scale, and only its author knows which is meant.
      if (wasSharp && (!change || (conflict && far))) {
        ok = ok && !change && (settled || (far && !side));
        break;
      }
      if (conflict || error < bestError / 2 || sharp > ok) {
        best = table[ESTIMATE];
        bestNoise = noise;
        bestGain = gain;
        wasSharp = wasSharp || sharp;
        // A function that is flat to within rounding has no sharp step.
        ok = sharp || noise <= magnitude / 1e13;
        table[STEP] = step;
      }
      // Once smaller steps cannot win, noise somewhat above rounding ends the search too.
      if (misfit <= rounding * (ok && error > bestError ? 1e3 : 4)) {
        if (settled) break;
        settled = true;
        step /= 1e4;
      }
    }
    // No period divides two steps whose ratio is irrational. Hurry while nothing converges.
    step /= Math.LN10 * (table[USED] && misfit <= lastMisfit / 9 ? 1 : 3);
    lastMisfit = misfit;
    // Near 0, a function's scale is often that of x itself.
    if ((settled || evaluations > 30) && x && step > size) step = size / 3;
  }
  const status = isFinite(best) ? (ok ? OK : NO_CONVERGENCE) : NOT_FINITE;
  return settle(out, status, best, bestNoise * bestGain, evaluations);
}

/**
 * Makes a differentiator that chooses its own steps and estimates its error. It samples within
 * max(|x|, 1) / 3 of the point, and backs away from where the function is NaN or infinite. A smooth
 * function takes about 15 calls for each derivative, and none takes more than 100.
 *
 * With a bad option, every call that is given the differentiator fails with `bad-size`.
 *
 * @example const diff = createDifferentiator({ method: "forward" });
 */
export function createDifferentiator(options?: DifferentiatorOptions): Differentiator {
  return createWorkspace(adaptiveRule, options || {});
}
