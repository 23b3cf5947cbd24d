import { jacobianOf } from "microcalc/compile";
import * as complex from "microcalc/complex";

function parts(f, v) {
  const z = complex.createComplex(v[0], v[1]);
  f(z, z);
  return [z.re, z.im];
}

const JACOBIANS = {
  reciprocal: jacobianOf((v) => parts(complex.reciprocal, v)),
  sqrt: jacobianOf((v) => parts(complex.sqrt, v)),
  log: jacobianOf((v) => parts(complex.log, v)),
  exp: jacobianOf((v) => parts(complex.exp, v)),
  cos: jacobianOf((v) => parts(complex.cos, v)),
  tan: jacobianOf((v) => parts(complex.tan, v)),
  asin: jacobianOf((v) => parts(complex.asin, v)),
  acos: jacobianOf((v) => parts(complex.acos, v)),
  atanh: jacobianOf((v) => parts(complex.atanh, v)),
};

export function jacobian(name, z) {
  return JACOBIANS[name]([0, 0, 0, 0], z);
}
