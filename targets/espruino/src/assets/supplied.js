// The functions of `Math` and `Number` that Espruino lacks and that microcalc/math does not have.
import { hypot as hypotOfTwo } from "microcalc/math";

var single = /* @__PURE__ */ new Float32Array(1);

export function hypot() {
  var length = 0;
  for (var index = 0; index < arguments.length; index++) {
    length = hypotOfTwo(length, arguments[index]);
  }
  return length;
}

export function fround(x) {
  single[0] = x;
  return single[0];
}

export function imul(a, b) {
  // Each partial product stays below 2^53, so it is exact.
  return ((a & 0xffff) * (b | 0) + (((a >> 16) * (b | 0)) << 16)) | 0;
}

export function clz32(x) {
  var zeros = 32;
  for (var bits = x >>> 0; bits > 0; bits >>>= 1) zeros--;
  return zeros;
}

export function isFinite(x) {
  return typeof x === "number" && x - x === 0;
}

export function isNaN(x) {
  return x !== x;
}

export function isInteger(x) {
  return isFinite(x) && Math.floor(x) === x;
}

export function isSafeInteger(x) {
  return isInteger(x) && Math.abs(x) <= 9007199254740991;
}

var readFloat = parseFloat;
var readInteger = parseInt;
export { readFloat as parseFloat, readInteger as parseInt };
