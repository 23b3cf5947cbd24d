import integrate from "integrate-adaptive-simpson";
import { INTEGRANDS } from "../models/integrands";
import type { IntegralInputs, Work } from "../types";

export function integral({ integrand, from, to, effort }: IntegralInputs): Work<number> {
  const f = INTEGRANDS[integrand];
  return { run: () => integrate(f, from, to, effort), read: (area) => [area] };
}
