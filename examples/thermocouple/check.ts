import { createResult, type Result } from "microcalc/core";
import { createDifferentiator, derivative } from "microcalc/derivative";
import { createIntegrator, integrate } from "microcalc/integrate";
import { sensitivity, toMillivolts } from "./type-k";

// All memory is taken here, once. The calls below allocate nothing.
const out = createResult();
const differentiator = createDifferentiator();
const integrator = createIntegrator({ maxIntervals: 16 });

function valueOf(result: Result): number {
  return result.ok ? result.value : NaN;
}

/** The sensitivity by finite differences, which should equal the compiled one. */
export function sensitivityByDifferences(celsius: number): number {
  return valueOf(derivative(out, toMillivolts, celsius, 1, differentiator));
}

/** The compiled sensitivity integrated from 0 °C, which should give the voltage back. */
export function millivoltsByIntegral(celsius: number): number {
  return valueOf(integrate(out, sensitivity, 0, celsius, integrator));
}
