import * as ad from "microcalc/autodiff";
import { createResult } from "microcalc/core";

const tape = ad.createTape(1000);
const forward = ad.createForward(200);

function record(f, at) {
  const x = ad.createTrackedVector(at.length);
  ad.reset(tape);
  ad.variables(x, at, tape);
  return { x, y: f(x, tape, ad) };
}

function untracked(f, at) {
  return f(at, ad.UNTRACKED, ad);
}

/** The derivatives of orders 0 to 4 of a function of one variable. */
function orders(f, at) {
  const { x, y } = record(f, at);
  return [0, 1, 2, 3, 4].map((order) => {
    const out = ad.partialDerivative(createResult(), y, x, [order], tape);
    return out.ok ? out.value : out.code;
  });
}

/** The value and the gradient in each mode. */
export function gradients(f, at) {
  const run = (x, tracker) => f(x, tracker, ad);
  const callbacks = [
    ad.createGradient(run, at.length, tape),
    ad.createForwardGradient(run, at.length, forward),
  ];
  return callbacks.map((callback) => {
    const gradient = new Float64Array(at.length);
    return { value: callback(gradient, at), gradient };
  });
}

function hessian(f, at) {
  const { x, y } = record(f, at);
  const out = new Float64Array(at.length * at.length);
  const status = ad.hessian(out, y, x, tape);
  return status.ok ? out : status.code;
}

function jacobian(f, at) {
  const { x, y } = record(f, at);
  const out = new Float64Array(y.length * at.length);
  const status = ad.jacobian(out, y, x, tape);
  return status.ok ? out : status.code;
}

/** Records at one point, and gives the value and the gradient at another. */
export function replayed(f, first, second) {
  const { x, y } = record(f, first);
  const gradient = new Float64Array(second.length);
  ad.lock(tape);
  ad.replay(second, tape);
  const status = ad.gradient(gradient, y, x, tape);
  return status.ok ? { value: ad.readValue(y, tape), gradient } : status.code;
}

// One call for all of a case, so that its formula is sent once.
export function single(f, at) {
  return { orders: orders(f, at), gradients: gradients(f, at) };
}

export function multi(f, at) {
  const nearby = at.map((x) => 0.9 * x);
  return {
    gradients: gradients(f, at).concat(replayed(f, nearby, at) as any),
    hessian: hessian(f, at),
  };
}

export function vector(f, at) {
  return { value: untracked(f, at), jacobian: jacobian(f, at) };
}

export function nested() {
  const sum = (y, tracker, x) => ad.add(x, y, tracker);
  const outer = (x, tracker) => ad.multiply(x, ad.derivative(sum, x, tracker, x), tracker);
  ad.reset(tape);
  return ad.readValue(ad.derivative(outer, ad.variable(1, tape), tape), tape);
}

/** The codes for a plain number, a handle plus 1, one of another tape, a stale one, and no room. */
export function misuses() {
  const small = ad.createTape(2);
  const stale = ad.variable(1, small);
  const operands = [() => 0, (x) => x + 1, () => ad.variable(1, ad.createTape(2)), () => stale];
  return operands
    .concat((x) => ad.sin(x, small))
    .map((operand: any) => {
      ad.reset(small);
      const x = ad.variable(1, small);
      ad.add(x, operand(x), small);
      return small.status.code;
    });
}

export function longSum(terms) {
  const ring = ad.createForward(5);
  const x = ad.dual(2, 1, ring);
  let sum = x;
  for (let i = 1; i < terms; i++) sum = ad.add(sum, ad.multiply(x, x, ring), ring);
  return [ad.readValue(sum, ring), ad.readSlope(sum, ring)];
}

/** The solution of `a x = b`, and its Jacobian by `b`. */
export function solved(matrix, right) {
  const n = right.length;
  const a = ad.createTrackedVector(n * n);
  const b = ad.createTrackedVector(n);
  const x = ad.createTrackedVector(n);
  const inverse = new Float64Array(n * n);
  ad.reset(tape);
  ad.constants(a, matrix, tape);
  ad.variables(b, right, tape);
  ad.solve(x, a, b, tape, ad.createSolver(n));
  const status = ad.jacobian(inverse, x, b, tape);
  return status.ok ? [right.map((_, i) => ad.readValue(x[i], tape)), inverse] : status.code;
}

/** Arrays with equal contents are not the same array. */
export function productOfZeros() {
  const [out, a] = [ad.createTrackedVector(4), ad.createTrackedVector(4)];
  return [out, a].map((into) => ad.multiplyMatrices(into, a, a, 2, ad.UNTRACKED).code);
}
