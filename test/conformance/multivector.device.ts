import { gradientOf } from "microcalc/compile";
import * as multivector from "microcalc/multivector";

const { createAlgebra, createDualMultivector } = multivector;

// Tables are slow to build on Espruino, so the latest is kept.
let latest = { name: "", algebra: createAlgebra(0) };

function algebraOf(signature) {
  const name = signature.join();
  if (name !== latest.name) {
    latest = { name, algebra: createAlgebra(signature[0], signature[1], signature[2]) };
  }
  return latest.algebra;
}

function parts(status, out, algebra) {
  const value = multivector.createMultivector(algebra);
  const dual = multivector.createMultivector(algebra);
  multivector.valuePart(value, out, algebra);
  multivector.derivativePart(dual, out, algebra);
  return { code: status.code, value, dual };
}

/** Applies an operation to one or two dual multivectors, overwriting the first. */
export function apply(name, signature, a, b) {
  const algebra = algebraOf(signature);
  const out = createDualMultivector(algebra, a.value, a.dual);
  const status = b
    ? multivector[name](out, out, createDualMultivector(algebra, b.value, b.dual), algebra)
    : multivector[name](out, out, algebra);
  return parts(status, out, algebra);
}

export function differentiateSquare(signature, at, direction) {
  const algebra = algebraOf(signature);
  const square = (y, x) => multivector.geometricProduct(y, x, x, algebra);
  const out = createDualMultivector(algebra);
  const status = multivector.directionalDerivative(out, square, at, direction, algebra);
  return parts(status, out, algebra);
}

const plane = multivector.createAlgebra(2);
const slopesOfProduct = gradientOf((v) => {
  const product = [0, 0, 0, 0];
  multivector.geometricProduct(product, [v[0], v[1], 0, 0], [1, 2, 3, 4], plane);
  return product[0];
});

export function compiledSlopes(at) {
  const slopes = [0, 0];
  slopesOfProduct(slopes, at);
  return slopes;
}

export function gradientAfterException() {
  const algebra = algebraOf([2, 0, 0]);
  const slopes = multivector.createMultivector(algebra);
  const at = multivector.createMultivector(algebra);
  let caught;
  try {
    const throwing = () => {
      throw "sensor";
    };
    multivector.gradient(slopes, throwing, at, algebra);
  } catch (error) {
    caught = error;
  }
  const status = multivector.gradient(
    slopes,
    (y, x) => multivector.exp(y, x, algebra),
    at,
    algebra,
  );
  return [caught, status.code, slopes];
}
