/**
 * With rows scaled to unit 1-norm, rounding alone cannot give a singular matrix a determinant this
 * large. Above it, the pivots need no closer look.
 */
export const CLEARLY_REGULAR = 1e-14;

/** A pivot counts as zero once this share of it may be rounding error. */
export const NOISE_MARGIN = 0.25;

/** Just above where doubles start to lose digits. */
export const TINY = 1e-307;
