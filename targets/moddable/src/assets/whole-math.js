// The linker strips each built-in that no module names, and calling one then aborts the machine.
// This program picks functions from Math at run time, so all of them are named here.
// prettier-ignore
export default () => [
  Math.abs, Math.acos, Math.acosh, Math.asin, Math.asinh, Math.atan, Math.atan2, Math.atanh,
  Math.cbrt, Math.ceil, Math.clz32, Math.cos, Math.cosh, Math.exp, Math.expm1, Math.floor,
  Math.fround, Math.hypot, Math.imul, Math.log, Math.log10, Math.log1p, Math.log2, Math.max,
  Math.min, Math.pow, Math.random, Math.round, Math.sign, Math.sin, Math.sinh, Math.sqrt, Math.tan,
  Math.tanh, Math.trunc,
];
