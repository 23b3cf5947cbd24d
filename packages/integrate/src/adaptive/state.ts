// The adaptive method is a state machine, so that multiple integrals can nest it without
// recursion. All of its state is one array: a spare record, the variables, the epsilon table, and
// a record for each interval. Indexes minify where property names do not, and a typed array does
// not grow on Espruino when a whole number turns into a fraction.

export type State = Float64Array;

// The fields of a record, which is known by its offset. Each point is followed by the integrand
// there, which is NaN where it is unknown or not continuous.
export const FROM = 0;
export const AT_FROM = 1;
export const VALUE = 2;
export const ERROR = 3;
export const CENTRE = 4;
export const AT_CENTRE = 5;
/** The integral of the integrand's absolute value: the scale of rounding errors. */
export const MASS = 6;
/** The rule's own measure of error, before any margin or extrapolation. */
export const ROUGHNESS = 7;
export const TO = 8;
export const AT_TO = 9;
export const RECORD_SIZE = 10;

/** What the samples that were last asked for are for: SEED, SPLIT, PROBE or LOCATE. */
export const TASK = 10;
export const SEED = 0;
export const SPLIT = 1;
export const PROBE = 2;
export const LOCATE = 3;

/** The first record that is not yet sampled, and the first that is not in use. */
export const NEXT = 11;
export const END = 12;
/** Where an infinite range starts. */
export const ORIGIN = 13;
/** The error at which the work is done. */
export const GOAL = 14;
export const REL_TOL = 15;
/** Negative if the user gave none. */
export const ABS_TOL = 16;

/** The interval to split next or that was split last, and its value and roughness before that. */
export const LEAF = 17;
export const WHOLE = 18;
export const BEFORE = 19;
/** How often in a row a split has left nearly all the error in one half. */
export const RUN = 20;
/** The outer end of that half, FROM or TO, and its roughness as a share of its parent's. */
export const SIDE = 21;
export const RATIO = 22;

/** Integral over the halves that were split off on the way to a singular end. */
export const SHED = 23;
/** Best extrapolation of SHED plus the integral over the leaf, and its error. */
export const LIMIT = 24;
export const DOUBT = 25;
/** 1 once a probe has found the singularity close to the end too. */
export const PROVEN = 26;
export const TERMS = 27;
/** The RUN at which to look for a point inside the leaf. It grows each time none is there. */
export const PATIENCE = 28;
/** The infinity to which a range runs from ORIGIN, or NaN for the whole line. */
export const HEADING = 29;
/** Each entry of the epsilon table's last diagonal, followed by its last change. */
export const TABLE = 30;
export const TABLE_END = 52;
/** Eight more, for integrals that are sums of several. */
export const SUM_VARIABLES = 52;

export const FIRST_RECORD = 60;
