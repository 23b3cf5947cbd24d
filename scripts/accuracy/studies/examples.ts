import { type Example, partsLike, routeOf } from "../../../test/conformance/calls/examples";
import { casesOf } from "../../../test/support/cases";
import { absoluteError, formatError } from "../errors";
import { beside, conformanceDevice, type Row, rowsOf, type Study } from "../study";

const KINDS: Record<string, string> = {
  evaluate: "Sums of terms",
  derivative: "Derivatives, orders 1 to 3",
  jacobian: "Jacobian and Hessian",
  hessian: "Jacobian and Hessian",
  linearApproximation: "Linear and quadratic models",
  quadraticApproximation: "Linear and quadratic models",
  integral: "Integrals",
  repeatedIntegral: "Integrals",
  lineIntegral: "Line and flux integrals",
  flux: "Line and flux integrals",
  curl: "Curl and divergence",
  divergence: "Curl and divergence",
  gradient: "Gradients, on a tape and forward",
  product: "Geometric product",
};

/** Of the parts of the true value that `shape` has. */
const errorOf = (answer: unknown, c: Example, shape: unknown): number =>
  absoluteError(partsLike(answer, shape), partsLike(c.expected, shape));

function span(values: number[]): string {
  if (values.length === 0) return "none";
  const ends = [Math.min(...values), Math.max(...values)];
  return [...new Set(ends.map((end) => (end ? end.toExponential() : "0")))].join(" to ");
}

function exampleRow(title: string, cases: Example[]): Row {
  const { worst } = rowsOf<Example, unknown>((c) => routeOf(c).call(c));
  const stated = cases.filter((c) => c.published !== null);
  const published = stated.map((c) => errorOf(c.published, c, c.published));
  const crate = cases.find((c) => c.source)?.source?.split(" ")[0];
  return beside(
    worst(`${title} (${crate})`, cases, (c, got) =>
      Math.max(
        ...routeOf(c)
          .answers(got)
          .map((answer) => errorOf(answer, c, c.expected)),
      ),
    ),
    span(stated.flatMap((c) => c.tolerance ?? [])),
    stated.length > 0 ? formatError(Math.max(...published)) : "none",
  );
}

export function examplesStudy(): Study {
  const examples = casesOf<Example>("examples");
  const titleOf = ({ kind }: Example): string => KINDS[kind] ?? kind;
  const rows = [...new Set(examples.map(titleOf))].map((title) =>
    exampleRow(
      title,
      examples.filter((c) => titleOf(c) === title),
    ),
  );
  return { device: conformanceDevice("examples"), rows };
}
