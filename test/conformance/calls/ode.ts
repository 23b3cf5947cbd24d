import { type Call, code } from "microcalc/emulator";

export interface Problem {
  id: string;
  /** The time, then the state. */
  vars: string[];
  f: string[];
  t0: number;
  t1: number;
  y0: number[];
  expected: number[];
  scipy: { evals: number; error: number };
}

export function rightSide(vars: string[], slopes: string[]) {
  const locals = vars.map((name, index) => `${name} = state[${index}]`);
  const body = slopes.map((slope, index) => `out[${index}] = ${slope};`).join(" ");
  return code(`function (out, state, t) { var ${locals}; ${body} }`);
}

/** The call of ode.device.ts for a case of odes.json. */
export const odeCall = (c: Problem): Call => [
  "solve",
  [rightSide(c.vars.slice(1), c.f), c.y0, c.t0, c.t1],
];
