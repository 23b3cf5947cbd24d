import type { Problem } from "../derive/derivatives";
import { Sweeps } from "../derive/sweeps";
import { Node } from "../graph/node";
import { slice } from "../graph/order";
import { releaseVariables } from "../graph/release";
import type { Machine } from "./machine";
import { elementsOf } from "./members";
import { Aggregate, Choice, isScalar, lower, type Value } from "./values";

/** `next === last`, which ends an iteration that has converged. */
const isFixedPointTest = ({ args }: Node): boolean =>
  args.length === 2 && args.some(({ op }) => op === "carried") && args.every(({ scope }) => scope);

export function warnOfEqualities(machine: Machine, { outputs, inputs, since }: Problem): void {
  const tests = slice(outputs, since).nodes.filter(
    (node) => machine.equalities.has(node) && !isFixedPointTest(node),
  );
  if (tests.length === 0) return;
  const active = new Sweeps(machine.graph, outputs, since).activeNodes(inputs);
  for (const test of tests.filter(({ args }) => args.some((arg) => active.has(arg)))) {
    machine.warnings.push({
      message:
        "This tests a differentiated value for equality, or calls what does. Where that holds, the slope is that of the special case, which may not be the function's. Use a formula that is right near that point, with `<` or `>`.",
      site: machine.equalities.get(test) ?? machine.site,
    });
  }
}

/** Evaluates a function of fresh variables, and returns what `derive` makes of it. */
export function differentiate(
  machine: Machine,
  evaluate: () => Omit<Problem, "since">,
  derive: (problem: Problem) => Node[],
): Value[] {
  const { graph } = machine;
  const since = graph.size;
  machine.derivativeDepth++;
  try {
    const problem = { ...evaluate(), since };
    warnOfEqualities(machine, problem);
    const size = graph.size;
    const results = releaseVariables(graph, derive(problem), problem.inputs, since);
    machine.uncounted += graph.size - size;
    return results.map(lower);
  } finally {
    machine.derivativeDepth--;
  }
}

export function numberFrom(machine: Machine, result: Value): Node {
  if (typeof result === "number" || (result instanceof Node && !result.isBoolean))
    return machine.scalar(result);
  return machine.fail(
    isScalar(result)
      ? "The function must return a number."
      : "The function must return a number. For one that returns an array of numbers, use `jacobianOf`.",
  );
}

export const isList = (result: Value): boolean =>
  result instanceof Aggregate || result instanceof Choice;

export function numbersFrom(machine: Machine, result: Value): Node[] {
  if (!isList(result)) {
    machine.fail(
      "The function must return an array of numbers, or else be `(out, v) => { … }` and return nothing. For one number, use `gradientOf`.",
    );
  }
  return elementsOf(machine, result).map((value) => numberFrom(machine, value));
}
