// Where things are in a differentiator's `table`. One buffer costs less RAM and code than many.

export const MAX_ORDER = 6;

// The first 37 slots are the adaptive search's own.

/** The step of the latest search's best estimate. */
export const STEP = 37;

// The state of a call on a function of several variables. It is here, and not in arguments, since
// each argument costs two of XS's few stack slots, in each function that passes it on.

/** How many entries of a Jacobian are wanted, and where the present one goes. */
export const ENTRIES = 38;
export const SLOT = 39;
/** Whether the Jacobian being written is that of a gradient. */
export const SYMMETRIC = 40;
/** The length of the point, and of a vector function's output (0 for a scalar field). */
export const SIZE = 41;
export const ROWS = 42;
/** The value of a vector function, and the variable, that are being differentiated. */
export const ROW = 43;
export const VARIABLE = 44;
/** That variable at the point, and the function there; NaN until it is needed. */
export const ORIGIN = 45;
export const CENTRE = 46;
/** The size of terms that the samples hide, but whose rounding they carry. */
export const FLOOR = 47;
export const CALLS = 48;
/** Over the numbers written so far: the largest error, whether one is in doubt, and the first. */
export const WORST = 49;
export const DOUBT = 50;
export const FIRST = 51;
/** The cache's first row, its number of samples, and the sample likely to be asked for next. */
export const CACHE_ROW = 52;
export const CACHED = 53;
export const CURSOR = 54;
/** A mixed derivative's order; then, for each differentiation, its variable, unit and origin. */
export const ORDER = 55;
export const AXES = 56;
export const UNITS = 62;
export const ORIGINS = 68;
/** A Jacobian's number of rows, and how far apart its rows and its columns are stored. */
export const HEIGHT = 74;
export const ROW_STRIDE = 75;
export const COLUMN_STRIDE = 76;
/** The columns that are wanted: from the first, up to but not including the second. */
export const FROM = 77;
export const TO = 78;
/** The room that one sample takes in the cache. */
export const CACHE_WIDTH = 79;
/** The rest is room for the cache, or for a few numbers for each variable. */
export const SPARE = 80;
