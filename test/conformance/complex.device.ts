import * as complex from "microcalc/complex";

const from = (value) => (Array.isArray(value) ? complex.createComplex(value[0], value[1]) : value);

/** Calls a function that writes a complex number, with the first input as its output. */
export function inPlace(name, first, second) {
  const z = from(first);
  complex[name](z, z, from(second));
  return [z.re, z.im];
}

export function polar(z) {
  return [complex.magnitude(from(z)), complex.phase(from(z))];
}

export function fromPolar(radius, angle) {
  const z = complex.fromPolar(complex.createComplex(), radius, angle);
  return [z.re, z.im];
}
