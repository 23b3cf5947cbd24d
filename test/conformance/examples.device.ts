export { gradients } from "./autodiff.device";
export { complexMixed, hessian, jacobian, mixed, model } from "./derivative.device";
export { partial, repeated, repeatedComplex, singleComplex } from "./integrate.device";
export { apply } from "./multivector.device";
export { terms } from "./poly.device";
export { curl2d, divergence, flux, lineIntegral } from "./vectorcalc.device";
