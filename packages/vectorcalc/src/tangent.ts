// Tangents by an eighth-order central difference. A `Differentiator` does not fit on XS's stack
// below an integrator, and would start afresh for each coordinate and point. Here all coordinates
// share the samples, and each point starts with the step of the last, so most take 8 calls.
//
// Little stack is left even so. The work is therefore a chain of stages, none of which calls
// another.
import { locate, type Workspace } from "./workspace";

/**
 * Distances of the samples, in steps: the roots of 1, 3/5, 2/7 and 1/13. No period goes into all
 * four, so none can hide.
 */
const NODES = [1, 0.7745966692414834, 0.5345224838248488, 0.2773500981126146];
/**
 * Extrapolate the quotients at those distances to 0: Lagrange's weights, in the squared distance.
 */
const WEIGHTS = [-1 / 20, 125 / 374, -1029 / 1045, 2197 / 1292];
/** `WEIGHTS`, less those that leave out the widest distance. */
const CHECK_WEIGHTS = [-1 / 20, 75 / 374, -294 / 1045, 169 / 1292];

/** The first stage of the search for the tangent along `work.axis`. */
export function beginTangent(work: Workspace): void {
  const range = work.ranges[work.axis];
  // A short range has no need of short steps, which would only lose digits.
  work.widest = (range > 1 ? range : 1) / 8;
  work.triedWidest = !(work.steps[work.axis] < work.widest);
  work.step = work.triedWidest ? work.widest : work.steps[work.axis];
  work.origin = work.parameters[work.axis];
  work.stage = beginStencil;
}

function beginStencil(work: Workspace): void {
  for (let i = 0; i < work.dimensions; i++) {
    work.tangents[i * work.axes + work.axis] = work.checks[i] = 0;
  }
  work.node = work.reach = work.length = work.misfit = 0;
  work.stage = chooseSample;
}

function chooseSample(work: Workspace): void {
  const size = work.origin < 0 ? -work.origin : work.origin;
  // Rounded, so that it is exact on both sides of the origin.
  const distance = size + work.step * NODES[work.node >> 1] - size;
  work.offset = work.node & 1 ? -distance : distance;
  work.parameters[work.axis] = work.origin + work.offset;
  work.weight = WEIGHTS[work.node >> 1];
  work.checkWeight = CHECK_WEIGHTS[work.node >> 1];
  work.stage = takeSample;
}

function takeSample(work: Workspace): unknown {
  work.stage = addSample;
  work.target = work.values;
  return locate(work);
}

function addSample(work: Workspace): void {
  for (let i = 0; i < work.dimensions; i++) {
    let term = work.values[i];
    if (term > work.reach || -term > work.reach) work.reach = term < 0 ? -term : term;
    term = (term - work.position[i]) / (work.offset + work.offset);
    work.tangents[i * work.axes + work.axis] += work.weight * term;
    work.checks[i] += work.checkWeight * term;
  }
  work.stage = ++work.node < 8 ? chooseSample : measureStencil;
}

function measureStencil(work: Workspace): void {
  work.parameters[work.axis] = work.origin;
  for (let i = 0; i < work.dimensions; i++) {
    let term = work.tangents[i * work.axes + work.axis];
    work.length += term < 0 ? -term : term;
    term = work.checks[i];
    work.misfit += term < 0 ? -term : term;
  }
  work.stage = judgeStencil;
}

/** Takes the tangent, or chooses another step. */
function judgeStencil(work: Workspace): void {
  const size = work.origin < 0 ? -work.origin : work.origin;
  const rounding = (work.reach + size * work.length) / work.step / 2e14;
  // The misfit is the error of the cruder tangent. The other is far better, but not beside a
  // corner.
  const fits = work.misfit <= work.length / 1e12 + rounding;
  work.stage = beginStencil;
  if (fits && !work.triedWidest && rounding > work.length / 1e12) {
    // An earlier point needed this short step; here it may only cost digits.
    work.step = work.widest;
  } else if (!fits && work.step > (size + work.ranges[work.axis]) / 1e13) {
    work.step /= work.misfit < work.length / 1e9 ? 3 : 9;
  } else {
    work.misfit = fits ? work.length / 1e12 + rounding : Infinity;
    work.stage = acceptTangent;
  }
  work.triedWidest = true;
}

function acceptTangent(work: Workspace): void {
  // Steps this short are for corners. If they are needed all over, the shape's values are rounded.
  const shortest = (work.length ? work.ranges[work.axis] : 1) / 1e5;
  if (work.misfit === Infinity || work.step < shortest) work.isRough = true;
  // The product rule, for the error of a length or an area.
  work.spanError = work.spanError * work.length + work.span * work.misfit;
  work.span *= work.length;
  work.steps[work.axis] = work.step;
  work.stage = ++work.axis < work.axes ? beginTangent : work.afterTangents;
}
