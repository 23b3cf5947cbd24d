import * as ad from "microcalc/autodiff";
import { createResult } from "microcalc/core";
import type { Usage, Usages } from "./usage";

const tape = ad.createTape(400);
const forward = ad.createForward(64);
const solver = ad.createSolver(2);
const room = (length) => ad.createTrackedVector(length);

/** Resets a tracker, and makes its inputs. */
function inputs(tracker, values) {
  ad.reset(tracker);
  return values.map((value) => {
    if (tracker === tape) return ad.variable(value, tape);
    return tracker === forward ? ad.dual(value, 1, forward) : value;
  });
}

/** A usage on each kind of tracker. `make` gets the tracked `values`, and gives the arguments. */
function everywhere(values, make, writes: number[] = []): Usage {
  const calls = [tape, forward, ad.UNTRACKED].map(
    (tracker) => () => make(inputs(tracker, values), tracker),
  );
  const first = calls[0]();
  const workspace = [first.indexOf(tape), first.indexOf(solver)].filter((index) => index >= 0);
  return { writes, workspace, calls };
}

/** A usage on a tape that holds `y = f(x[0], x[1])`: first a product, then the deepest slopes. */
function onRecording(make, writes: number[] = []): Usage {
  const unaries = [ad.acos, ad.tanh, ad.cbrt, (x) => ad.acosh(ad.exp(x, tape), tape)];
  const functions = [ad.multiply, ad.atan2, ad.pow, ad.max, ad.remainder].concat(
    unaries.map((f: any) => (x) => f(x, tape)),
  );
  const calls = functions.map((f) => () => {
    const x = inputs(tape, [0.5, 1.5]);
    return make(x, f(x[0], x[1], tape));
  });
  return { writes, workspace: calls[0]().indexOf(tape), calls };
}

const unary = everywhere([0.5], (x, tracker) => [x[0], tracker]);
const binary = everywhere([0.5, 1.5], (x, tracker) => [x[0], x[1], tracker]);
const square = (x, tracker) => ad.multiply(x, x, tracker);
const field = (x, tracker) => square(x[0], tracker);

function emptied(tracker) {
  ad.reset(tracker);
  return tracker;
}

function lockedWithBranch(x) {
  ad.less(x[0], x[1], tape);
  ad.lock(tape);
  return tape;
}

export const usages: Usages = {
  createTape: { writes: [], calls: [() => [8]] },
  createForward: { writes: [], calls: [() => [8]] },
  createTrackedVector: { writes: [], calls: [() => [2]] },
  createSolver: { writes: [], calls: [() => [2]] },
  createGradient: { writes: [], workspace: 2, calls: [() => [field, 1, tape]] },
  createHessian: { writes: [], workspace: 2, calls: [() => [field, 1, tape]] },
  createJacobian: { writes: [], workspace: 3, calls: [() => [field, 1, 1, tape]] },
  createForwardGradient: { writes: [], workspace: 2, calls: [() => [field, 1, forward]] },

  asTracked: { writes: [], calls: [() => [[1, 2]]] },
  reset: everywhere([1], (_, tracker) => [tracker]),
  constant: everywhere([], (_, tracker) => [2.5, tracker]),
  constants: everywhere([], (_, tracker) => [room(2), [1, 2], tracker], [0]),
  variable: everywhere([], (_, tracker) => [2.5, tracker]),
  variables: everywhere([], (_, tracker) => [room(2), [1, 2], tracker], [0]),
  dual: { writes: [], workspace: 2, calls: [() => [2, 1, emptied(forward)], () => [2, 1, tape]] },
  duals: { writes: [0], workspace: 3, calls: [() => [room(2), [1, 2], [1, 0], emptied(forward)]] },
  readValue: unary,
  readSlope: { writes: [], workspace: 1, calls: [() => [inputs(forward, [2])[0], forward]] },

  acosh: everywhere([1.5], (x, tracker) => [x[0], tracker]),
  powi: everywhere([0.5], (x, tracker) => [x[0], 3, tracker]),
  dot: everywhere([1, 2], (x, tracker) => [x, x.slice(), tracker]),
  multiplyMatrices: everywhere([1, 2], (x, tracker) => [room(1), x, x.slice(), 2, tracker], [0]),
  solve: everywhere([1, 2, 3, 4], (x, tracker) => [room(2), x, x.slice(2), tracker, solver], [0]),

  gradient: onRecording((x, y) => [[0.5, 0.5], y, x, tape], [0]),
  jacobian: onRecording((x, y) => [new Float64Array(6), [y, y, y], x, tape], [0]),
  hessian: onRecording((x, y) => [new Float64Array(4), y, x, tape], [0]),
  partialDerivative: onRecording((x, y) => [createResult(), y, x, [2, 1], tape], [0]),
  differentiate: onRecording((x, y) => [y, x[0], tape]),
  derivative: {
    writes: [],
    workspace: 2,
    calls: [square, ad.acos].map((f) => () => [f, inputs(tape, [0.5])[0], tape]),
  },
  lock: onRecording(() => [tape]),
  replay: onRecording((x) => [[0.25, 0.75], lockedWithBranch(x)]),
};

"abs acos asin asinh atan atanh cbrt ceil cos cosh exp expm1 floor log log10 log1p log2 negate round sign sin sinh sqrt tan tanh trunc"
  .split(" ")
  .forEach((name) => (usages[name] = unary));
"add subtract multiply divide remainder pow hypot atan2 min max less lessOrEqual greater greaterOrEqual equal notEqual"
  .split(" ")
  .forEach((name) => (usages[name] = binary));
