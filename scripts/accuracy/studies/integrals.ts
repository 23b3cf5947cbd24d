import {
  type Estimate,
  evaluationRatio,
  type Integral,
  integralCall,
  misleads,
  scipyMisleads,
  scipySolves,
  solves,
} from "../../../test/conformance/calls/integrate";
import { casesOf } from "../../../test/support/cases";
import { entrywiseError, relativeError } from "../errors";
import { beside, conformanceDevice, type Row, rowsOf, type Study } from "../study";

interface Rule {
  nodes: number[];
  weights: number[];
}

interface RuleCase {
  kind: string;
  order: number;
  expected: Rule;
}

function adaptiveRows(): Row[] {
  const cases = casesOf<Integral>("integrals", "1d");
  const finite = cases.filter(({ expected }) => expected !== null);
  const { row, worst, count } = rowsOf<Integral, Estimate>(integralCall);
  return [
    beside(
      count("Convergent: `ok`, and within 1e-10", finite, solves),
      finite.filter(scipySolves).length,
    ),
    beside(
      count("All: wrong, but marked `ok`", cases, misleads),
      cases.filter(scipyMisleads).length,
    ),
    beside(
      row("Evaluations over SciPy's, geometric mean", cases, (results) =>
        evaluationRatio(cases, results).toFixed(2),
      ),
      1,
    ),
    worst("In two and three variables", casesOf("integrals", "2d", "3d"), (c, got) =>
      got.ok ? relativeError(got.value, c.expected) : Infinity,
    ),
  ];
}

function gaussRows(): Row[] {
  const { worst } = rowsOf<RuleCase, Rule>(({ kind, order }) => ["rule", [kind, order]]);
  return (["nodes", "weights"] as const).map((part) =>
    worst(`Gauss rules: each of the ${part}`, casesOf("gauss"), ({ expected }, got) =>
      entrywiseError(got[part], expected[part]),
    ),
  );
}

export function integralsStudy(): Study {
  return { device: conformanceDevice("integrate"), rows: [...adaptiveRows(), ...gaussRows()] };
}
