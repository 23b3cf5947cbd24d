import { diagonal, rowsOf } from "../work/arrays";
import { cooling } from "../work/models/cooling";
import { move, ranges } from "../work/models/projectile";
import { apply, inverse3, jacobianAt, plus, type Rows, times, transpose } from "./reference";
import { listOf, onBoth, scattered, tolerances } from "./support";
import type { Problem, Row } from "./types";

const sum = (a: Rows, b: Rows, factor = 1): Rows => a.map((row, i) => plus(row, b[i], factor));

function filterProblem(): Problem {
  const state = [1.2, -0.7, 3.1, 6.3, 4.4, 7.9];
  const root = rowsOf(scattered(36, 3), 6);
  const covariance = times(root, transpose(root));
  const processNoise = [1e-4, 1e-4, 1e-4, 0.01, 0.01, 0.01];
  const measurementNoise = [0.04, 0.05, 0.06];
  const dt = 0.05;

  const transition = jacobianAt((at) => move(at, dt), state);
  const ahead = move(state, dt);
  const spread = sum(
    times(times(transition, covariance), transpose(transition)),
    diagonal(processNoise),
  );
  const residuals = [0.3, -0.2, 0.1];
  const slopes = jacobianAt(ranges, ahead);
  const shared = times(spread, transpose(slopes));
  const gain = times(shared, inverse3(sum(times(slopes, shared), diagonal(measurementNoise))));
  const measurement = plus(ranges(ahead), residuals);
  return {
    inputs: {
      state,
      covariance: covariance.flat(),
      processNoise,
      measurementNoise,
      measurement,
      dt,
    },
    expected: [
      plus(ahead, apply(gain, residuals)),
      ...sum(spread, times(gain, transpose(shared)), -1),
    ].flat(),
  };
}

export const kalman: Row = {
  title: "Extended Kalman step, 6 states",
  targets: onBoth(4),
  problems: [filterProblem()],
  tolerance: 1e-10,
  ours: { label: "predictExtended, updateExtended", file: "ours/kalman", name: "step" },
  rivals: [
    { label: "numeric", file: "peers/numeric", name: "step", variants: [{ isJoseph: false }] },
    {
      label: "numeric, Joseph's form",
      file: "peers/numeric",
      name: "step",
      variants: [{ isJoseph: true }],
    },
    { label: "kalman-filter", file: "peers/kalman-filter", name: "step" },
  ],
  notes:
    "One prediction and one update by three ranges, of a ball with air drag, from a dense covariance. The peers get Jacobians derived by hand; ours are compiled. Ours keeps the covariance as U·D·Uᵀ, which rounding cannot make indefinite, and checks its inputs. numeric's fastest form, P − K·H·P, has no such guarantee; Joseph's form is the usual remedy.",
};

/** Made-up readings with noise, and their least-squares fit by Gauss-Newton steps from the truth. */
function fitProblem(): Problem {
  const xs = listOf(20, (i) => 0.1 + 0.45 * i);
  const curve = (p: number[]): number[] => xs.map((t) => cooling(p, t));
  let best = [60, 0.4, 21];
  const ys = plus(curve(best), scattered(20, 4), 0.3);
  for (let step = 0; step < 20; step++) {
    const columns = transpose(jacobianAt(curve, best));
    const normal = inverse3(times(columns, transpose(columns)));
    best = plus(best, apply(normal, apply(columns, plus(ys, curve(best), -1))));
  }
  return { inputs: { xs, ys, guess: [40, 0.7, 15] }, expected: best };
}

const ITERATIONS = listOf(20, (i) => i + 1);

export const fit: Row = {
  title: "Curve fit, 3 parameters, 20 points",
  targets: {},
  problems: [fitProblem()],
  tolerance: 1e-7,
  ours: { label: "fitCurve", file: "ours/fit", name: "fit", efforts: tolerances(1, 9) },
  rivals: [
    {
      label: "ml-levenberg-marquardt",
      file: "peers/levenberg-marquardt",
      name: "fit",
      efforts: ITERATIONS,
    },
    { label: "plain loop", file: "plain/fit", name: "fit", efforts: ITERATIONS, isFallback: true },
  ],
  notes:
    "A cooling curve, by Levenberg-Marquardt with exact slopes on all sides. The others solve the normal equations, and are told how many iterations to take. Ours uses QR, which keeps its digits on ill-conditioned fits, and decides for itself that it has converged.",
};
