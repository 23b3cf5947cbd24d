import { expect } from "vitest";
import { casesOf, conformance, expectClose } from "../support";
import { curve, scalarField, vectorFunction } from "./formulas";

const XYZ = ["x", "y", "z"];

/** Checks a result to `tolerance` of its size or of 1, and against its own error estimate. */
const gives = (expected, tolerance: number) => (got) => {
  expect(got.code).toBe("ok");
  expectClose(
    got.value,
    expected,
    expected === 0 ? { absolute: tolerance } : { relative: tolerance },
  );
  if ("error" in got) expectClose(got.value, expected, { absolute: 10 * got.error });
};

conformance(new URL("./vectorcalc.device.ts", import.meta.url), (check) => {
  for (const c of casesOf("examples", "curl", "divergence")) {
    check(
      c.id,
      c.kind === "curl" ? "curl2d" : "divergence",
      [vectorFunction(c.f, c.vars), c.at],
      gives(c.expected, 1e-11),
    );
  }

  for (const c of casesOf("examples", "lineIntegral", "flux")) {
    const args = [vectorFunction(c.f, c.vars), curve(c.curve), ...c.limits[0], c.vars.length];
    check(c.id, c.kind, args, gives(c.expected, 1e-9));
  }

  const field = vectorFunction(["x * y * z", "x * x + z", "y / x"], XYZ);
  check(
    "a curl written over its point",
    "curlInPlace",
    [field, [2, 1, 3]],
    gives([-0.5, 2.25, -2], 1e-11),
  );

  const f = scalarField("x * x * y + Math.exp(z)", XYZ);
  check("a Laplacian", "laplacian", [f, [1, 2, 0]], gives(5, 1e-9));
  check("a directional derivative", "directional", [f, [1, 2, 0], [0.5, 0, -1]], gives(1, 1e-11));

  const parabola = Math.sqrt(5) / 2 + Math.asinh(2) / 4;
  check("a parabola's length", "arcLength", [curve(["t", "t * t"]), 1, 0], gives(parabola, 1e-9));

  // (x, y, z) · (−2x, 0, 1) is −x² on z = x².
  const trough = vectorFunction(["u", "v", "u * u"], ["u", "v"]);
  check(
    "the flux through a trough",
    "surfaceFlux",
    [vectorFunction(XYZ, XYZ), trough, [0, 0], [1, 2]],
    gives(-2 / 3, 1e-9),
  );
});
