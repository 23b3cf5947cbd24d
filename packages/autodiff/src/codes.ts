// What a tape entry holds. First those without operands.
export const CONSTANT = 0;
export const VARIABLE = 1;

// Sweeps do these four in line.
export const ADD = 2;
export const MULTIPLY = 3;
export const SUBTRACT = 4;
export const DIVIDE = 5;

export const NEGATE = 6;
export const RECIPROCAL = 7;

// Where a slope of these three is 0, the operand has no effect, even if it is not smooth.
export const CHAIN = 8;
export const MIN = 9;
export const MAX = 10;

export const DERIVATIVE = 11;
export const ABS = 12;
export const SIGN = 13;
export const STEP = 14;
export const FLOOR = 15;
export const CEIL = 16;
export const ROUND = 17;
export const TRUNC = 18;
export const REMAINDER = 19;
export const SQRT = 20;
export const CBRT = 21;
export const SHARE = 22;
export const HYPOT = 23;
export const POW = 24;
export const POWI = 25;
export const EXP = 26;
export const EXPM1 = 27;
export const LOG = 28;
export const LOG1P = 29;
export const LOG2 = 30;
export const LOG10 = 31;
export const SIN = 32;
export const COS = 33;
export const TAN = 34;
export const ASIN = 35;
export const ACOS = 36;
export const ATAN = 37;
export const ATAN2 = 38;
export const SINH = 39;
export const COSH = 40;
export const TANH = 41;
export const SECH_SQUARED = 42;
export const ASINH = 43;
export const ACOSH = 44;
export const ATANH = 45;

// Comparisons come last. A replay checks that they come out as recorded.
export const LESS = 46;
export const LESS_OR_EQUAL = 47;
export const EQUAL = 48;
export const NOT_EQUAL = 49;

export const COUNT = 50;
