// Where things are in a differentiator's `table`. One buffer costs less RAM and code than many.

export const MAX_ORDER = 6;

// First come the latest steps of the adaptive rule, the newest at 0, up to `ODD`.
/** As many divided differences of the function's odd part, and of its even part. */
export const ODD = 10;
export const EVEN = 20;
/** The lowest `MAX_ORDER` coefficients of a Newton basis polynomial. The slot before stays 0. */
export const BASIS = 31;
/** The latest estimate, and what an error in the function's values is multiplied by in it. */
export const ESTIMATE = 37;
export const GAIN = 38;
/** How many of the stored steps are in use. */
export const USED = 39;
/** The step of the best estimate. */
export const STEP = 40;

/** From here on, the table serves the functions of several variables. */
export const SPARE = 80;
/** The spare room grows by this much with each unit of `maxSize`. */
export const SPARE_PER_SIZE = 8;
