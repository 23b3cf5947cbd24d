import * as complex from "../../packages/complex/src/index";
import { conformance, expectClose } from "../support";

const NAMES = ["reciprocal", "sqrt", "log", "exp", "cos", "tan", "asin", "acos", "atanh"];
// The functions branch on signs and on the larger part, so the axes and diagonals are the hard points.
// prettier-ignore
const POINTS = [[0.5, 0], [0.5, -0], [0, 0.7], [-0, -0.7], [3, 3], [-0.8, 0.8]];
const STEP = 1e-6;

function centralDifference(name: string, re: number, im: number) {
  const at = (x: number) => complex[name](complex.createComplex(), { re: x, im });
  const [after, before] = [at(re + STEP), at(re - STEP)];
  return [(after.re - before.re) / (2 * STEP), (after.im - before.im) / (2 * STEP)];
}

conformance(new URL("./complex-slopes.device.ts", import.meta.url), (_, checkAll) => {
  for (const name of NAMES) {
    const calls = POINTS.map((z): [string, unknown[]] => ["jacobian", [name, z]]);
    checkAll(`the compiled slopes of ${name} meet the Cauchy-Riemann equations`, calls, (got) =>
      POINTS.forEach(([re, im], i) => {
        const [u, v] = centralDifference(name, re, im);
        expectClose(got[i], [u, -v, v, u], { absolute: 1e-8 });
      }),
    );
  }
});
