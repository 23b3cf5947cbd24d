// Each way to run a function that `differentiable` has made.
import * as ad from "microcalc/autodiff";
import { createResult } from "microcalc/core";

const tape = ad.createTape(1000);
const forward = ad.createForward(200);

function record(f, at) {
  const x = ad.createTrackedVector(at.length);
  ad.reset(tape);
  ad.variables(x, at, tape);
  return { x, y: f(x, tape) };
}

function inEachMode(f, at) {
  const [back, ahead] = [new Float64Array(at.length), new Float64Array(at.length)];
  const values = [
    f(at, ad.UNTRACKED),
    ad.createGradient(f, at.length, tape)(back, at),
    ad.createForwardGradient(f, at.length, forward)(ahead, at),
  ];
  return { values, slopes: [back, ahead] };
}

export function single(f, at) {
  const { values, slopes } = inEachMode(f, at);
  const { x, y } = record(f, at);
  const orders = [1, 2, 3, 4].map((order) => {
    const out = ad.partialDerivative(createResult(), y, x, [order], tape);
    return out.ok ? out.value : out.code;
  });
  return { values, slopes, orders };
}

export function multi(f, at) {
  const { values, slopes } = inEachMode(f, at);
  const hessian = new Float64Array(at.length * at.length);
  ad.createHessian(f, at.length, tape)(hessian, at);

  const nearby = at.map((each) => 0.9 * each);
  const { x, y } = record(f, nearby);
  const replayed = new Float64Array(at.length);
  ad.lock(tape);
  ad.replay(at, tape);
  ad.gradient(replayed, y, x, tape);
  return { values: values.concat(ad.readValue(y, tape)), slopes: [...slopes, replayed], hessian };
}

export function vector(f, at, rows) {
  const jacobian = ad.createJacobian(f, rows, at.length, tape);
  return {
    values: [f(new Float64Array(rows), at, ad.UNTRACKED)],
    slopes: [jacobian(new Float64Array(rows * at.length), at)],
  };
}
