import { describe, expect, it } from "vitest";
import * as ad from "../src/index";
import { SLOPES, plain } from "./slopes";
import { expectNear, formula, gradientOf, hessianOf, partialOf, taped } from "./support";

/** The slope at a point, by every route that the package has. */
function slopesOf(text: string, at: number) {
  const forward = ad.createForward();
  const recording = taped(text, [at]);
  const { tape, x, y } = recording;
  const twoRows = [0, 0];
  return [
    ad.readSlope(formula(text)([ad.dual(at, 1, forward)], forward), forward),
    gradientOf(recording)[0],
    ad.jacobian(twoRows, [y, y], x, tape).ok ? twoRows[1] : NaN,
    partialOf(recording, [1]),
    ad.readValue(ad.differentiate(y, x[0], tape), tape),
  ];
}

describe("each function", () => {
  it.each(SLOPES)(
    "%s has the slope %s at %d, and the derivatives of that slope",
    (text, slope, at) => {
      expectNear(formula(text)([at], ad.UNTRACKED), plain(text)(at));
      expectNear(slopesOf(text, at), new Array(5).fill(plain(slope)(at)));
      const slopeTape = taped(slope.replace(/[a-z]{3,}|LN/g, "Math.$&"), [at]);
      for (const order of [1, 2, 5]) {
        const expected = partialOf(slopeTape, [order]);
        expectNear(partialOf(taped(text, [at]), [order + 1]), expected, 1e-12, 1e-300);
      }
    },
  );

  it("powi has the slopes of a power, at 0 too", () => {
    const tape = ad.createTape();
    const x = [ad.variable(0, tape), ad.variable(-2, tape)];
    const y = ad.add(ad.powi(x[0], 2, tape), ad.powi(x[1], -1, tape), tape);
    expectNear(gradientOf({ tape, x, y }), [0, -0.25]);
    expectNear(hessianOf({ tape, x, y }), [2, 0, 0, -0.25]);
  });
});

describe("awkward points", () => {
  it.each([
    ["Math.pow(x, 0)", 0, 0],
    ["Math.pow(x, 1)", 0, 1],
    ["Math.pow(0, x)", 2, 0],
    ["Math.abs(x)", 0, 0],
    ["Math.hypot(x, 0)", 0, 0],
    ["Math.min(x, 2 * x)", 0, 1],
    ["Math.max(2 * x, x)", 0, 2],
    ["Math.max(Math.sqrt(x), 1)", 0, 0],
    ["x + Math.sqrt(0)", 1, 1],
  ])("%s at %d has the slope %d", (text, at, slope) => {
    expectNear(slopesOf(text, at), new Array(5).fill(slope), 0);
  });

  it("a power at 0 has all its derivatives", () => {
    const cube = taped("Math.pow(x, 3) + Math.pow(x, 0)", [0]);
    expectNear(
      [0, 1, 2, 3, 4, 5].map((order) => partialOf(cube, [order])),
      [1, 0, 0, 6, 0, 0],
    );
    expectNear(hessianOf(cube), [0]);
  });

  it("a saturated logistic curve has a gradient of 0", () => {
    expectNear(gradientOf(taped("1 / (1 + Math.exp(x))", [800])), [0]);
  });

  it("tanh far out has derivatives of 0", () => {
    expectNear(
      [2, 3, 4].map((order) => partialOf(taped("Math.tanh(x)", [800]), [order])),
      [0, 0, 0],
    );
  });

  it.each([
    ["Math.sqrt(x)", 0],
    ["Math.log(x)", -1],
    ["Math.asin(x)", 1],
    ["Math.min(1, Math.log(x))", -1],
    ["Math.pow(-2, x)", 2],
  ])("%s at %d has no slope by any route", (text, at) => {
    expect(gradientOf(taped(text, [at]))).toBe("not-finite");
    expect(slopesOf(text, at).filter(Number.isFinite)).toEqual([]);
  });

  it.each(["Math.sqrt(x * x + y * y)", "Math.hypot(x, y)"])(
    "a curvature that is lost behind %s at 0 is a failure, not a zero",
    (length) => {
      const square = taped(`Math.pow(${length}, 2)`, [0, 0]);
      expectNear(gradientOf(square), [0, 0]);
      expect(hessianOf(square)).toBe("not-finite");
      expect(partialOf(square, [2, 0])).toBe("not-finite");
    },
  );
});

describe("comparisons", () => {
  it.each(["<", "<=", ">", ">=", "===", "!=="])("%s agrees with the operator", (operator) => {
    const text = `x ${operator} 1 ? 5 : 7`;
    for (const tracker of [ad.UNTRACKED, ad.createTape(), ad.createForward()]) {
      for (const at of [0, 1, 2, NaN]) {
        const y = formula(text)([ad.constant(at, tracker)], tracker);
        expect(ad.readValue(y, tracker)).toBe(plain(text)(at));
      }
    }
  });
});
