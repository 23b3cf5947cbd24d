// What a tape entry holds. First those without operands.
export const CONSTANT = 0;
export const VARIABLE = 1;

// Sweeps do these three in line.
export const ADD = 2;
export const MULTIPLY = 3;
export const SUBTRACT = 4;

export const DIVIDE = 5;
export const NEGATE = 6;
export const ONE_MINUS_SQUARE = 7;
export const RECIPROCAL = 8;

// Where a slope of these three is 0, the operand has no effect, even if it is not smooth.
export const CHAIN = 9;
export const MIN = 10;
export const MAX = 11;

export const DERIVATIVE = 12;
export const ABS = 13;
export const SIGN = 14;
export const STEP = 15;
export const FLOOR = 16;
export const CEIL = 17;
export const ROUND = 18;
export const TRUNC = 19;
export const REMAINDER = 20;
export const SQRT = 21;
export const CBRT = 22;
export const SHARE = 23;
export const HYPOT = 24;
export const POW = 25;
export const POWI = 26;
export const EXP = 27;
export const EXPM1 = 28;
export const LOG = 29;
export const LOG1P = 30;
export const LOG2 = 31;
export const LOG10 = 32;
export const SIN = 33;
export const COS = 34;
export const TAN = 35;
export const ASIN = 36;
export const ACOS = 37;
export const ATAN = 38;
export const ATAN2 = 39;
export const SINH = 40;
export const COSH = 41;
export const TANH = 42;
export const SECH_SQUARED = 43;
export const ASINH = 44;
export const ACOSH = 45;
export const ATANH = 46;

// Comparisons come last. A replay checks that they come out as recorded.
export const LESS = 47;
export const LESS_OR_EQUAL = 48;
export const EQUAL = 49;
export const NOT_EQUAL = 50;

export const COUNT = 51;
