var $sin = Math.sin;
var $cos = Math.cos;
var $exp = Math.exp;

import { log1p } from "microcalc/math";
import { evaluate } from "microcalc/poly";
export const straight = function (out, v) {
  // 12 operations, 5 calls
  var t0, t1, t2, t3, t4;
  t0 = v[0];
  t1 = $sin(t0);
  t2 = v[1];
  t3 = $cos(t2);
  t4 = $exp(v[2]);
  out[1] = t1 + (t4 - $sin(t2)) * t0;
  out[0] = ($cos(t0) + t4) * t2 + t3;
  t4 = t0 * t2 * t4;
  out[2] = t4;
  return t2 * t1 + t0 * t3 + t4;
};
export const polynomial = function (x) {
  // 5 operations, 0 calls
  return (4 * x * x - 2) * x + 1;
};
export const branches = function (x, limit) {
  // 6 operations, 1 call
  return x < 0 ? -$sin(x) : x > limit ? 1 / (1 + x) : 2 * x;
};
export const loop = function (out, p, xs, ys) {
  // 14 operations, 1 call
  var t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10;
  t0 = p[1];
  t1 = p[0];
  t2 = xs.length;
  t3 = 0;
  t4 = 0;
  t5 = 0;
  t6 = 0;
  while (t6 < t2) {
    t7 = xs[t6];
    t8 = $exp(t0 * t7);
    t9 = t1 * t8 - ys[t6];
    t10 = 2 * t9;
    t3 = t3 + t8 * t10;
    t4 = t4 + t7 * t8 * t1 * t10;
    t5 = t5 + t9 * t9;
    t6 = t6 + 1;
  }
  out[0] = t3;
  out[1] = t4;
  return t5;
};
