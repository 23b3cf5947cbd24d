import { SYSTEMS } from "../work/models/systems";
import { TYPE_K } from "../work/models/thermocouple";
import { stateAt } from "./reference";
import { EITHER_ARRAY, listOf, onBoth, tolerances, withEitherArray } from "./support";
import type { Problem, Row } from "./types";

const millivolts = 4.096;

export const polynomial: Row = {
  title: "Constant degree-9 polynomial",
  targets: onBoth(3),
  problems: [
    {
      inputs: { x: millivolts },
      expected: [
        TYPE_K.reduce((sum, coefficient, power) => sum + coefficient * millivolts ** power, 0),
      ],
    },
  ],
  tolerance: 1e-14,
  ours: { label: "specialize", file: "ours/compiled", name: "polynomial" },
  rivals: [
    { label: "Horner loop", file: "plain/horner", name: "polynomial", variants: EITHER_ARRAY },
  ],
  notes: "A type K thermocouple's millivolts to °C.",
};

function integral(
  title: string,
  integrand: string,
  from: number,
  to: number,
  area: number,
): Problem {
  return { title, inputs: { integrand, from, to }, expected: [area] };
}

export const integrals: Row = {
  title: "Smooth integrals to 1e-10",
  targets: onBoth(5),
  problems: [
    integral("sin x, 0 to π", "sine", 0, Math.PI, 2),
    integral("4/(1 + x²), 0 to 1", "arctangent", 0, 1, Math.PI),
    integral("x·exp(−x²), 0 to 2", "bell", 0, 2, (1 - Math.exp(-4)) / 2),
    integral(
      "exp(−x)·cos 5x, 0 to 2",
      "ringing",
      0,
      2,
      (1 + Math.exp(-2) * (5 * Math.sin(10) - Math.cos(10))) / 26,
    ),
    integral("1/(1 + 25x²), −1 to 1", "runge", -1, 1, 0.4 * Math.atan(5)),
  ],
  tolerance: 1e-10,
  ours: { label: "integrate", file: "ours/integral", name: "integral", efforts: tolerances(2, 12) },
  rivals: [
    {
      label: "integrate-adaptive-simpson",
      file: "peers/simpson",
      name: "integral",
      efforts: tolerances(2, 12),
    },
  ],
  notes:
    "Each side is given the loosest tolerance that leaves its true error within 1e-10. Ours cannot take fewer than 21 samples, so it is often far more accurate than that. It also returns an error estimate, watches for singularities, and does not recurse.",
};

export const integralsAsAsked: Row = {
  ...integrals,
  title: "Smooth integrals, both asked for 1e-10",
  targets: {},
  ours: { ...integrals.ours, efforts: [1e-10] },
  rivals: integrals.rivals.map((rival) => ({ ...rival, efforts: [1e-10, 1e-11] })),
  notes:
    "The same integrals, for a user who does not know the true error. The peer's tolerance is absolute, and is 1e-11 where 1e-10 falls short.",
};

export const integralsByGauss: Row = {
  ...integrals,
  title: "Smooth integrals to 1e-10, fixed Gauss rule",
  targets: {},
  ours: {
    label: "integrateGauss",
    file: "ours/integral",
    name: "gauss",
    efforts: listOf(64, (i) => i + 1),
  },
  notes:
    "The same integrals, by the lowest order that is accurate enough. A fixed rule does less than the peer: it neither adapts nor knows its error.",
};

function trajectory(title: string, system: string, start: number[], end: number): Problem {
  return { title, inputs: { system, start, end }, expected: stateAt(SYSTEMS[system], start, end) };
}

export const ode: Row = {
  title: "Adaptive ODE to 1e-6",
  targets: onBoth(1.3),
  problems: [
    trajectory("damped pendulum, 3 s", "pendulum", [2, 0], 3),
    trajectory("Van der Pol, μ = 1, to t = 6", "vanDerPol", [2, 0], 6),
    trajectory("free rigid body, to t = 12", "rigidBody", [0, 1, 1], 12),
    trajectory("one orbit, e = 0.5", "orbit", [0.5, 0, 0, Math.sqrt(3)], 2 * Math.PI),
  ],
  tolerance: 1e-6,
  ours: {
    label: "solveOde",
    file: "ours/ode",
    name: "trajectory",
    variants: [{ arrayType: "Array" }],
    efforts: tolerances(4, 10),
  },
  rivals: [
    {
      label: "ode45-cash-karp",
      file: "peers/cash-karp",
      name: "trajectory",
      variants: withEitherArray([{ isAbsolute: false }, { isAbsolute: true }]),
      efforts: tolerances(4, 10),
    },
  ],
  notes:
    "The error is that of the final state. The peer is set up beforehand, given a good first step, and tried with its own error scale and with an absolute one. Ours finds its first step, and keeps what dense output needs.",
};
