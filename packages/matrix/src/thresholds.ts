/**
 * With rows scaled to unit 1-norm, rounding alone cannot give a singular matrix a determinant this
 * large. Above it, the pivots need no closer look.
 */
export const CLEARLY_REGULAR = 1e-14;

/** A pivot counts as zero once this share of it may be rounding error. The estimate is rough. */
export const NOISE_MARGIN = 0.016;

/** Just above where doubles start to lose digits. */
export const TINY = 1e-305;

/** Keeps the reciprocal of a row's size finite. Anything smaller takes 350 bytes to write for Espruino. */
export const LEAST_ROW_SIZE = 1e-306;

/** Mirrored entries may differ by this share of the largest entry, as single precision leaves them. */
export const SYMMETRY_TOLERANCE = 1e-6;

/** Jacobi's methods take about ten sweeps, and twenty more to wear a rounding residue down to 0. */
export const MOST_SWEEPS = 60;

/** Pivots can double at each step. One this far above its row has taken six digits from the result. */
export const LARGEST_PIVOT = 1e6;
