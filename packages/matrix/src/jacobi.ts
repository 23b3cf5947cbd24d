import { sqrt } from "@microcalc/math";

/** The tangent of the smaller rotation that clears `off` in [[p, off], [off, p + gap]]. */
export function jacobiTangent(gap: number, off: number): number {
  if (Math.abs(gap) > Math.abs(off)) {
    const ratio = 2 * (off / gap);
    return ratio / (1 + sqrt(1 + ratio * ratio));
  }
  const ratio = gap / off / 2;
  return (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + sqrt(1 + ratio * ratio));
}
