import { odeCall, type Problem } from "../../../test/conformance/calls/ode";
import { casesOf } from "../../../test/support/cases";
import { absoluteError } from "../errors";
import { beside, conformanceDevice, type Row, rowsOf, type Study } from "../study";

interface Solution {
  code: string;
  y: number[];
  evaluations: number;
}

function ratioRow(title: string, ratioOf: (c: Problem, got: Solution) => number): Row {
  const cases = casesOf<Problem>("odes");
  const row = rowsOf<Problem, Solution>(odeCall).row(title, cases, (results) => {
    const ratios = cases.map((c, index) => ratioOf(c, results[index]));
    return `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  });
  return beside(row, 1);
}

export function odesStudy(): Study {
  return {
    device: conformanceDevice("ode"),
    rows: [
      ratioRow(
        "Error over SciPy's",
        (c, { code, y }) => absoluteError(code === "ok" && y, c.expected) / c.scipy.error,
      ),
      ratioRow("Evaluations over SciPy's", (c, got) => got.evaluations / c.scipy.evals),
    ],
  };
}
