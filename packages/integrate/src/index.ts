export { integrate } from "./integrate";
export { createIntegrator, type Integrator, type IntegratorOptions } from "./integrator";
