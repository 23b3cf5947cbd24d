export { gradient } from "@microcalc/derivative";
export { arcLength, createCurveIntegrator, flux, lineIntegral, scalarLineIntegral } from "./curve";
export type { Curve, CurveIntegrator } from "./curve";
export { curl } from "./curl";
export { curl2d, directionalDerivative, divergence, laplacian } from "./operators";
export { createSurfaceIntegrator, surfaceFlux } from "./surface";
export type { SurfaceIntegrator } from "./surface";
export type { FieldIntegratorOptions } from "./workspace";
