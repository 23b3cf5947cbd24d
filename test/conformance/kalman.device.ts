import {
  createKalmanFilter,
  getCovariance,
  predict,
  predictExtended,
  setCovariance,
  update,
  updateExtended,
} from "microcalc/kalman";

function summary(filter, codes) {
  const covariance = new Float64Array(filter.state.length * filter.state.length);
  getCovariance(covariance, filter);
  return { codes, state: filter.state, covariance };
}

/** Runs a linear model, through the calls for linear filters or those for extended ones. */
export function run({ start, f, q, h, r, measurements }, isExtended) {
  const n = start.length;
  const filter = createKalmanFilter(n, measurements[0].length);
  const model = (out, x, matrix) => {
    for (let i = 0; i < matrix.length / n; i++) {
      out[i] = 0;
      for (let j = 0; j < n; j++) out[i] += matrix[i * n + j] * x[j];
    }
  };
  const jacobian = (out, _, matrix) => matrix.forEach((entry, at) => (out[at] = entry));
  const codes = [setCovariance(filter, start).code];
  measurements.forEach((z) => {
    codes.push(
      (isExtended ? predictExtended(filter, model, jacobian, q, f) : predict(filter, f, q)).code,
    );
    codes.push(
      (isExtended ? updateExtended(filter, z, model, jacobian, r, h) : update(filter, z, h, r))
        .code,
    );
  });
  return summary(filter, codes);
}
