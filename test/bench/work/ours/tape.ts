import * as ad from "microcalc/autodiff";
import type { Vector } from "microcalc/core";
import { blank, flatten, vectorOf } from "../arrays";
import type { PointInputs, Work } from "../types";

function trackedField(v: ad.ReadonlyTrackedVector, t: ad.Tracker): ad.Tracked {
  const x = v[0];
  const y = v[1];
  const waves = ad.add(ad.multiply(y, ad.sin(x, t), t), ad.multiply(x, ad.cos(y, t), t), t);
  return ad.add(waves, ad.multiply(ad.multiply(x, y, t), ad.exp(v[2], t), t), t);
}

function record(v: ad.TrackedVector, point: Vector, tape: ad.Tape): ad.Tracked {
  ad.reset(tape);
  ad.variables(v, point, tape);
  return trackedField(v, tape);
}

interface TapeInputs extends PointInputs {
  /** Whether the sweep back for the gradient is measured too. */
  sweeps: boolean;
}

function answer(y: ad.Tracked, v: ad.TrackedVector, tape: ad.Tape): number[] {
  const slopes = blank(3, "Array");
  ad.gradient(slopes, y, v, tape);
  return flatten([[ad.readValue(y, tape)], slopes]);
}

export function recording({ point, arrayType, sweeps }: TapeInputs): Work {
  const at = vectorOf(point, arrayType);
  const tape = ad.createTape(16);
  const v = ad.createTrackedVector(3);
  const slopes = blank(3, arrayType);
  let y: ad.Tracked;
  return sweeps
    ? {
        run: () => ad.gradient(slopes, (y = record(v, at, tape)), v, tape),
        read: () => flatten([[ad.readValue(y, tape)], slopes]),
      }
    : { run: () => record(v, at, tape), read: (made) => answer(made as ad.Tracked, v, tape) };
}

export function replaying({ point, arrayType, sweeps }: TapeInputs): Work {
  const at = vectorOf(point, arrayType);
  const tape = ad.createTape(16);
  const v = ad.createTrackedVector(3);
  const slopes = blank(3, arrayType);
  // Recorded elsewhere, so that only a replay gives the right answer.
  const y = record(v, [1, 1, 1], tape);
  ad.lock(tape);
  return sweeps
    ? {
        run: () => ad.replay(at, tape).ok && ad.gradient(slopes, y, v, tape),
        read: () => flatten([[ad.readValue(y, tape)], slopes]),
      }
    : { run: () => ad.replay(at, tape), read: () => answer(y, v, tape) };
}
