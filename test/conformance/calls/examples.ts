import { type Call, code } from "microcalc/emulator";
import { translate } from "../../../packages/autodiff/test/translate";
import { curve, scalarField, vectorFunction } from "../formulas";
import { exampleIntegralCall } from "./integrate";
import { geometricCall } from "./multivector";
import { EXAMPLE_TERMS } from "./poly";

export interface Example {
  id: string;
  kind: string;
  source: string | null;
  expected: any;
  published: any;
  tolerance: number | null;
  agrees: boolean | null;
}

/** How a kind of example is run on examples.device.ts. */
interface Route {
  call(c: any): Call;
  /** The numbers that came back, in the shape of `expected`; one such answer for each method. */
  answers(got: any): any[];
}

/** A `Result`, or a `ComplexResult`. A failure is its code, which is close to no number. */
const estimate = (got: any) => (got.ok ? (got.value ?? [got.re, got.im]) : got.code);
const ofResult = (got: any) => [estimate(got)];
const ofFilled = (got: any) => [got.code === "ok" ? got.out : got.code];

function derivativeCall(c: any): Call {
  const variables = c.wrt.map((name: string) => c.vars.indexOf(name));
  return c.complex
    ? ["complexMixed", [c.at, variables]]
    : ["mixed", [scalarField(c.f, c.vars), c.at, variables]];
}

const model = (isQuadratic: boolean): Route => ({
  call: (c) => ["model", [isQuadratic, scalarField(c.f, c.vars), c.at, c.probe]],
  answers: (got) => [got.code === "ok" ? { ...got.made, prediction: got.prediction } : got.code],
});

const atPoint = (name: string): Route => ({
  call: (c) => [name, [vectorFunction(c.f, c.vars), c.at]],
  answers: ofResult,
});

const alongCurve: Route = {
  call: (c) => [
    c.kind,
    [vectorFunction(c.f, c.vars), curve(c.curve), ...c.limits[0], c.vars.length],
  ],
  answers: ofResult,
};

const ROUTES: Record<string, Route | undefined> = {
  evaluate: { call: (c) => ["terms", [EXAMPLE_TERMS[c.id], c.at]], answers: (got) => [got.value] },
  derivative: { call: derivativeCall, answers: ofResult },
  jacobian: {
    call: (c) => ["jacobian", [c.f.map((f: string) => scalarField(f, c.vars)), c.at]],
    answers: ofFilled,
  },
  hessian: { call: (c) => ["hessian", [scalarField(c.f, c.vars), c.at]], answers: ofFilled },
  linearApproximation: model(false),
  quadraticApproximation: model(true),
  integral: { call: exampleIntegralCall, answers: ofResult },
  repeatedIntegral: { call: exampleIntegralCall, answers: ([box]) => ofResult(box) },
  curl: atPoint("curl2d"),
  divergence: atPoint("divergence"),
  lineIntegral: alongCurve,
  flux: alongCurve,
  gradient: {
    call: (c) => ["gradients", [code(translate(c.f, c.vars)), c.at]],
    answers: (modes) => modes,
  },
  product: { call: geometricCall, answers: (got) => [got.code === "ok" ? got : got.code] },
};

/** Throws for a kind that nothing runs, so that no example can be left out. */
export function routeOf({ id, kind }: Example): Route {
  const route = ROUTES[kind];
  if (!route) throw new Error(`Nothing runs the example ${id}, of kind ${kind}`);
  return route;
}

/** The parts of `answer` that `reference` has, in its order. */
export function partsLike(answer: any, reference: any): unknown {
  if (reference.constructor !== Object || typeof answer === "string") return answer;
  return Object.keys(reference).map((part) => answer[part]);
}
