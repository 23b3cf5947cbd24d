import { createResult } from "@microcalc/core";
import { createDifferentiable, createDifferentiator } from "@microcalc/derivative";
import { createMultiIntegrator, integrateMultiple } from "@microcalc/integrate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arcLength,
  createCurveIntegrator,
  createSurfaceIntegrator,
  curl,
  curl2d,
  divergence,
  flux,
  lineIntegral,
  scalarLineIntegral,
  surfaceFlux,
} from "../src/index";

const { PI, sin, cos, exp, sqrt } = Math;
const plane = createCurveIntegrator(2);
const space = createCurveIntegrator(3);
const surfaces = createSurfaceIntegrator();
const diff = createDifferentiator();
const take = (integral, ...args): any => integral(createResult(), ...args);

/** A callback that writes what `list` returns. */
const writing = (list) => (out, argument) => Object.assign(out, list(argument));

const circle = writing((t) => [cos(t), sin(t)]);
const radial = writing((v) => [...v]);
const swirl = writing(([x, y]) => [-y, x]);
const sphere = writing(([u, v]) => [sin(u) * cos(v), sin(u) * sin(v), cos(u)]);

function expectIntegral(result, expected: number, tolerance = 1e-9 * Math.abs(expected)) {
  expect(result.code).toBe("ok");
  expect(Math.abs(result.value - expected)).toBeLessThanOrEqual(
    Math.min(tolerance, 10 * result.error),
  );
}

describe("integrals along curves", () => {
  test("give the flux of (x, y) through the unit circle, and 0 for a field along it", () => {
    expectIntegral(take(flux, radial, circle, 0, 2 * PI, plane), 2 * PI);
    const along = take(flux, swirl, circle, 0, 2 * PI, plane);
    expectIntegral(along, 0, 1e-12);
    expect(along.value).toBe(0);
  });

  test("change sign with the direction, unless they are by length", () => {
    expectIntegral(take(lineIntegral, swirl, circle, PI, 0, plane), -PI);
    expectIntegral(
      take(scalarLineIntegral, (v) => v[1], circle, PI, 0, plane),
      2,
    );
    expect(take(arcLength, circle, 1, 1, plane)).toMatchObject({ ok: true, value: 0 });
  });

  test("hold for any size, offset, speed and start of a helix", () => {
    const power = (min, max) =>
      fc.integer({ min: 10 * min, max: 10 * max }).map((each) => 10 ** (each / 10));
    const property = fc.property(
      power(-20, 20),
      power(-2, 2),
      power(-7, 7),
      power(-1, 1.5),
      power(-2, 3),
      (radius, offset, rate, turns, phase) => {
        const helix = writing((t) =>
          [offset + cos(rate * t), sin(rate * t), rate * t].map((each) => radius * each),
        );
        const [a, b] = [phase / rate, (phase + 2 * PI * turns) / rate];
        expectIntegral(take(arcLength, helix, a, b, space), radius * Math.SQRT2 * 2 * PI * turns);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test("are not fooled by a whole number of turns", () => {
    for (const turns of [8, 16, 64, 1000])
      expectIntegral(take(lineIntegral, swirl, circle, 0, 2 * PI * turns, plane), 2 * PI * turns);
  });

  test("cope with corners, cusps, pauses, and a curve that ends at its limits", () => {
    const clamp = (t) => Math.min(Math.max(t, 0), 1);
    const square = writing((t) => [clamp(t) - clamp(t - 2), clamp(t - 1) - clamp(t - 3)]);
    const roomy = createCurveIntegrator(2, { maxIntervals: 200 });
    expectIntegral(take(flux, radial, square, 0, 4, plane), 2);
    expectIntegral(take(arcLength, square, 0.3, 3.9, roomy), 3.6);
    expectIntegral(take(lineIntegral, swirl, square, -0.7, 5, roomy), 2);
    expectIntegral(
      take(
        arcLength,
        writing((t) => [cos(t) ** 3, sin(t) ** 3]),
        0,
        2 * PI,
        plane,
      ),
      6,
    );
    expectIntegral(
      take(
        arcLength,
        writing((t) => [t, sqrt(1 - t * t)]),
        -1,
        1,
        plane,
      ),
      PI,
    );
  });

  test("take infinite limits", () => {
    const line = writing((t) => [t, 1]);
    const pull = [(v) => 1 / (1 + v[0] * v[0]), () => 0];
    expectIntegral(take(lineIntegral, pull, line, Infinity, 1, plane), -PI / 4);
    expectIntegral(take(lineIntegral, pull, line, -Infinity, Infinity, plane), PI);
    expect(take(arcLength, line, 0, Infinity, plane).ok).toBe(false);
    expectIntegral(
      take(
        arcLength,
        writing((t) => [exp(-t) * cos(t), exp(-t) * sin(t)]),
        0,
        Infinity,
        plane,
      ),
      Math.SQRT2,
    );
  });

  test("take a list of components, known tangents, or the user's own method", () => {
    expectIntegral(take(lineIntegral, [(v) => -v[1], (v) => v[0]], circle, 0, 1, plane), 1);
    const doubled = createDifferentiable(
      circle,
      writing(([t]) => [-2 * sin(t), 2 * cos(t)]),
    );
    expectIntegral(take(arcLength, doubled, 0, 1, plane), 2);
    const own = createCurveIntegrator(2, { differentiate: (f, x) => f(x + 0.5) - f(x - 0.5) });
    expect(take(arcLength, circle, 0, 1, own)).toMatchObject({
      error: Infinity,
      value: expect.closeTo(2 * sin(0.5), 12),
    });
  });

  test("are not ok for a curve rounded to single precision, or a field with a pole on it", () => {
    const rounded = writing((t) => [cos(t), sin(t)].map(Math.fround));
    for (const b of [1e-3, 1, 100])
      expect(take(arcLength, rounded, 0.5, 0.5 + b, plane).code).toBe("no-convergence");
    expect(take(scalarLineIntegral, (v) => 1 / Math.abs(v[1]), circle, 0, 1, plane).ok).toBe(false);
  });

  test("report NaN, unwritten values and bad sizes", () => {
    expect(take(arcLength, circle, 0, NaN, plane).code).toBe("not-finite");
    expect(take(arcLength, circle, 0, 1, space).code).toBe("not-finite");
    expect(take(lineIntegral, () => {}, circle, 0, 1, plane).code).toBe("not-finite");
    expect(take(lineIntegral, [() => 1], circle, 0, 1, plane).code).toBe("bad-size");
    expect(take(flux, radial, circle, 0, 1, space).code).toBe("bad-size");
    for (const bad of [createCurveIntegrator(1.5), createCurveIntegrator(2, { relTol: -1 })]) {
      expect(take(arcLength, circle, 0, 1, bad).code).toBe("bad-size");
    }
  });

  test("are busy inside their own callback, and free after an exception", () => {
    const codes = new Set();
    expectIntegral(
      take(
        scalarLineIntegral,
        () => codes.add(take(arcLength, circle, 0, 1, plane).code).size,
        circle,
        0,
        2,
        plane,
      ),
      2,
    );
    expect([...codes]).toEqual(["busy"]);
    expect(() => take(arcLength, () => JSON.parse("{"), 0, 1, plane)).toThrow(SyntaxError);
    expectIntegral(take(arcLength, circle, 0, 1, plane), 1);
  });
});

describe("surfaceFlux", () => {
  test("gives 4π for a point charge anywhere inside the sphere, and 0 outside", () => {
    const charge = (height) =>
      writing(([x, y, z]) =>
        [x, y, z - height].map((each) => each / Math.hypot(x, y, z - height) ** 3),
      );
    expectIntegral(take(surfaceFlux, charge(0.5), sphere, [0, 0], [PI, 2 * PI], surfaces), 4 * PI);
    expectIntegral(take(surfaceFlux, charge(2), sphere, [0, 0], [PI, 2 * PI], surfaces), 0, 1e-10);
  });

  test("gives 0 for a field along the surface", () => {
    expectIntegral(
      take(
        surfaceFlux,
        writing(([x, y]) => [-y, x, 0]),
        sphere,
        [0, 0],
        [PI, 2 * PI],
        surfaces,
      ),
      0,
      1e-11,
    );
  });

  test("takes an inner limit that depends on the outer parameter, and known tangents", () => {
    const slope = writing(([u, v]) => [u, v, 1 - u - v]);
    const known = createDifferentiable(
      slope,
      writing(() => [1, 0, 0, 1, -1, -1]),
    );
    for (const surface of [slope, known]) {
      expectIntegral(
        take(surfaceFlux, radial, surface, [0, 0], [1, (p) => 1 - p[0]], surfaces),
        0.5,
      );
    }
    expect(take(surfaceFlux, radial, slope, [0], [1], surfaces).code).toBe("bad-size");
  });
});

describe("the theorems", () => {
  const overRegion = (f, lower, upper) =>
    take(integrateMultiple, f, lower, upper, createMultiIntegrator(lower.length));
  const planeField = writing(([x, y]) => [exp(x) * y * y + sin(y), x * x * x + x * cos(y) + y]);
  const spaceField = writing(([x, y, z]) => [
    y * exp(z) + x * x * x,
    x * z * z + sin(x) + y,
    sin(x * y) + z * x * x,
  ]);

  test("Green's, for circulation and for flux", () => {
    const ellipse = writing((t) => [2 * cos(t), sin(t)]);
    for (const [integral, operator] of [
      [lineIntegral, curl2d],
      [flux, divergence],
    ]) {
      const inside = ([r, t]) =>
        2 * r * take(operator, planeField, [2 * r * cos(t), r * sin(t)], diff).value;
      const expected = overRegion(inside, [0, 0], [1, 2 * PI]).value;
      expect(take(integral, planeField, ellipse, 0, 2 * PI, plane).value / expected).toBeCloseTo(
        1,
        10,
      );
    }
  });

  test("Stokes', on a cap of the sphere", () => {
    const rim = (out, t) => sphere(out, [1, t]);
    const through = take(
      surfaceFlux,
      (out, v) => curl(out, spaceField, v, diff),
      sphere,
      [0, 0],
      [1, 2 * PI],
      surfaces,
    );
    expect(through.ok).toBe(true);
    expect(through.value / take(lineIntegral, spaceField, rim, 0, 2 * PI, space).value).toBeCloseTo(
      1,
      10,
    );
  });

  test("Gauss's, on the ball", () => {
    // The divergence is 4x² + 1, whose integral over the ball is 4 · 4π/15 + 4π/3.
    expect(take(divergence, spaceField, [0.3, 0.2, 0.1], diff).value).toBeCloseTo(1.36, 12);
    expectIntegral(
      take(surfaceFlux, spaceField, sphere, [0, 0], [PI, 2 * PI], surfaces),
      (12 * PI) / 5,
    );
  });
});
