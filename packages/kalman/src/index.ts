export { getCovariance, getVariance, setCovariance } from "./covariance";
export { createKalmanFilter } from "./create";
export { predict, predictExtended } from "./predict";
export type { KalmanFilter, KalmanModel, KalmanOptions } from "./types";
export { update, updateExtended } from "./update";
