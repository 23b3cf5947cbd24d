// The portable entry point. Of the engine it trusts only arithmetic, exp, log, floor and ceil.
export { exp, expm1, log, log10, log1p, log2 } from "./exponential";
export { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic";
export { acos, asin, atan, atan2 } from "./inverse-trigonometric";
export { pow, powi } from "./powers";
export { cbrt, hypot, sqrt } from "./roots";
export { cos, sin, tan } from "./trigonometric";
export { trunc } from "./trunc";
