import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { casesOf, conformance, expectClose } from "../support";

const CLOSE = { relative: 1e-12 };

// Its slope is a difference of terms near 10, and cannot be more accurate than they are.
const ILL_CONDITIONED = { "near-stationary": { ...CLOSE, absolute: 10 * Number.EPSILON } };

const CASES = ["single", "multi", "vector"].flatMap((kind) => casesOf("derivatives", kind));

/** The formulas must be compiled with the program, so it is written here. */
function writeProgram(folder: string): URL {
  const routes = fileURLToPath(new URL("./compile-cases.device.ts", import.meta.url));
  const functions = CASES.map(
    ({ vars, f }) => `differentiable(([${vars}]) => ${Array.isArray(f) ? `[${f}]` : f})`,
  );
  const file = join(folder, "main.ts");
  writeFileSync(
    file,
    `import { differentiable } from "microcalc/compile";
    import * as routes from ${JSON.stringify(routes)};
    const functions = [${functions.join(",\n")}];
    export const single = (index, at) => routes.single(functions[index], at);
    export const multi = (index, at) => routes.multi(functions[index], at);
    export const vector = (index, at, rows) => routes.vector(functions[index], at, rows);`,
  );
  return pathToFileURL(file);
}

const folder = mkdtempSync(join(tmpdir(), "microcalc cases-"));
afterAll(() => rmSync(folder, { recursive: true }));

conformance(writeProgram(folder), (check) => {
  CASES.forEach(({ id, kind, at, expected }, index) => {
    const tolerance = ILL_CONDITIONED[id] ?? CLOSE;
    const rows = expected.value.length ?? 1;
    check(`differentiable: ${id}`, kind, [index, at, rows], (got) => {
      for (const value of got.values) expectClose(value, expected.value, tolerance);
      const slopes = expected.jacobian ?? expected.gradient ?? expected.derivatives[0];
      for (const each of got.slopes) expectClose(each, slopes, tolerance);
      if (kind === "multi") expectClose(got.hessian, expected.hessian, tolerance);
      if (kind !== "single") return;
      expected.derivatives.forEach((each, k) => expectClose(got.orders[k], each, tolerance));
    });
  });
});
