import { describe, expect, it } from "vitest";
import * as ad from "../src/index";
import { expectNear, formula, gradientOf, hessianOf, partialOf, taped } from "./support";

describe.each([
  ["a tape", ad.createTape],
  ["forward mode", ad.createForward],
])("handles of %s", (_name, create) => {
  const wrongHandles = {
    "of another tracker": () => ad.constant(1, create()),
    "from before a reset": (tracker) => {
      const stale = ad.constant(1, tracker);
      ad.reset(tracker);
      return stale;
    },
    "that are plain numbers": () => 1,
    "that are zero": () => 0,
    "that are missing": () => undefined,
    "with a number added": (tracker) => ad.constant(1, tracker) + 1,
    "added to each other": (tracker) => ad.constant(1, tracker) + ad.constant(2, tracker),
    negated: (tracker) => -ad.constant(1, tracker),
  };

  it.each(Object.entries(wrongHandles))("%s are refused until a reset", (_kind, make) => {
    const tracker = create();
    const wrong = make(tracker);
    const good = [1, 2, 3].map((value) => ad.constant(value, tracker));
    expect(ad.add(good[0], wrong, tracker)).toBeNaN();
    expect(tracker.status.code).toBe("bad-handle");
    expect(ad.readValue(good[0], tracker)).toBeNaN();
    expect(ad.less(good[0], good[1], tracker)).toBe(false);
    expect(ad.reset(tracker).code).toBe("ok");
    expect(ad.readValue(ad.constant(4, tracker), tracker)).toBe(4);
  });

  it("do not fit a Float32Array", () => {
    expect(ad.constants(new Float32Array(2) as any, [1, 2], create()).code).toBe("bad-argument");
  });

  it.each([0, -1, 1.5, NaN, 1e9])("are never given out at a capacity of %d", (capacity) => {
    const tracker = create(capacity);
    expect(ad.reset(tracker).code).toBe("bad-size");
    expect(ad.sin(ad.constant(1, tracker), tracker)).toBeNaN();
    expect(tracker.status.code).toBe("bad-size");
  });
});

describe("a tape", () => {
  it("takes exactly its capacity, and then is full", () => {
    expect(gradientOf(taped("x * y + 1", [2, 3], 5))).toEqual([3, 2]);
    expect(gradientOf(taped("x * y + 1", [2, 3], 4))).toBe("full");
  });

  it("differentiates by any choice of variables and intermediate results", () => {
    const { tape, x, y } = taped("x * y", [2, 3]);
    const square = ad.multiply(y, y, tape);
    const later = ad.variable(5, tape);
    const choice = { tape, x: [x[1], y, later], y: square };
    expect(gradientOf(choice)).toEqual([24, 12, 0]);
    expectNear(hessianOf(choice), [8, 4, 0, 4, 2, 0, 0, 0, 0]);
    expect(partialOf(choice, [1, 1, 0])).toBe(4);
    expect(gradientOf({ tape, x: [ad.constant(1, tape)], y })).toBe("bad-argument");
    expect(gradientOf({ tape, x: [2], y })).toBe("bad-handle");
  });

  it("refuses a variable that is not finite, even in a branch not taken", () => {
    expect(gradientOf(taped("x < 1 ? x : 2", [NaN]))).toBe("not-finite");
  });

  it("goes past 65,536 entries", () => {
    const { tape, x, y } = taped("x", [2], 100_000);
    let sum = y;
    for (let i = 1; i < 90_000; i++) sum = ad.add(sum, x[0], tape);
    expect(gradientOf({ tape, x, y: sum })).toEqual([90_000]);
  });

  it("is left as it was by higher derivatives, even when they run out of room", () => {
    const small = taped("Math.sin(x * y)", [2, 3], 6);
    expect([hessianOf(small), partialOf(small, [2, 1])]).toEqual(["full", "full"]);
    expect(small.tape.count).toBe(4);
    expectNear(gradientOf(small), [3 * Math.cos(6), 2 * Math.cos(6)]);
  });

  it("reports a gradient too large for a Float32Array, and an output that is an input", () => {
    const { tape, x, y } = taped("1e60 * x", [1]);
    expect(ad.gradient(new Float32Array(1), y, x, tape).code).toBe("not-finite");
    expect(ad.hessian(x, y, x, tape).code).toBe("aliased");
    expect(ad.gradient([], y, x, tape).code).toBe("bad-size");
  });
});

describe("forward mode", () => {
  it("sums ten thousand terms in a dozen slots", () => {
    const forward = ad.createForward(12);
    const x = ad.createTrackedVector(2);
    ad.duals(x, [2, 3], [1, 10], forward);
    let sum = ad.constant(0, forward);
    for (let i = 1; i <= 10_000; i++) {
      const term = ad.multiply(ad.multiply(x[0], x[1], forward), ad.constant(i, forward), forward);
      sum = ad.add(sum, term, forward);
    }
    expect(ad.readValue(sum, forward)).toBe(6 * 50_005_000);
    expect(ad.readSlope(sum, forward)).toBe(23 * 50_005_000);
  });

  it("is full when a number is used after its slot was taken again, and not before", () => {
    const forward = ad.createForward(4);
    const x = ad.dual(3, 1, forward);
    const square = ad.multiply(x, x, forward);
    ad.negate(x, forward);
    ad.negate(x, forward);
    expect(ad.readSlope(square, forward)).toBe(6);
    ad.negate(x, forward);
    expect(ad.readSlope(square, forward)).toBeNaN();
    expect(forward.status.code).toBe("full");
  });

  it("refuses what needs a tape", () => {
    const forward = ad.createForward();
    const x = ad.dual(3, 1, forward);
    expect(ad.gradient([0], x, [x], forward as any).code).toBe("bad-argument");
    expect(ad.derivative(ad.sin, x, forward)).toBeNaN();
    expect(forward.status.code).toBe("bad-argument");
  });
});

describe("replay", () => {
  function locked(text: string, point: number[]) {
    const recording = taped(text, point);
    expect(ad.lock(recording.tape).code).toBe("ok");
    return recording;
  }

  it("says when a branch would go the other way, and recovers", () => {
    const recording = locked("x < 1 ? x * x : x", [0.5]);
    expect(ad.replay([2], recording.tape).code).toBe("branch-changed");
    expect(gradientOf(recording)).toBe("branch-changed");
    expect(ad.readValue(recording.y, recording.tape)).toBeNaN();
    expect(ad.replay([-3], recording.tape).code).toBe("ok");
    expect(gradientOf(recording)).toEqual([-6]);
  });

  it("follows abs, min and max across their kinks, in recorded derivatives too", () => {
    const { tape, x, y } = taped("Math.abs(x) + Math.max(x * x, 1)", [0.5]);
    const slope = ad.differentiate(y, x[0], tape);
    ad.lock(tape);
    expect(ad.replay([-3], tape).code).toBe("ok");
    expect([y, slope].map((number) => ad.readValue(number, tape))).toEqual([12, -7]);
  });

  it("needs a locked tape and a finite value for each variable", () => {
    expect(ad.replay([1], taped("x", [1]).tape).code).toBe("bad-argument");
    expect(ad.lock(taped("x * x", [1], 1).tape).code).toBe("full");
    const { tape } = locked("x + y", [1, 2]);
    expect(ad.replay([1], tape).code).toBe("bad-size");
    expect(ad.replay([1, NaN], tape).code).toBe("not-finite");
    ad.reset(tape);
    expect(ad.replay([], tape).code).toBe("bad-argument");
  });

  it("keeps the tape locked through higher derivatives", () => {
    const recording = locked("x * x * x", [1]);
    expect(hessianOf(recording)).toEqual([6]);
    ad.constant(1, recording.tape);
    expect(recording.tape.status.code).toBe("full");
    ad.replay([2], recording.tape);
    expect(partialOf(recording, [2])).toBe(12);
  });
});

describe("callbacks in the compiled shapes", () => {
  const model = (p, tracker, x: number) =>
    ad.multiply(
      p[0],
      ad.exp(ad.multiply(p[1], ad.constant(x, tracker), tracker), tracker),
      tracker,
    );

  it.each([
    ["reverse", ad.createGradient, ad.createTape],
    ["forward", ad.createForwardGradient, ad.createForward],
  ])("in %s mode", (_mode, create: any, createTracker) => {
    const tracker = createTracker();
    const slopes = create(model, 2, tracker);
    const inPlace = [3, 0];
    expect(slopes(inPlace, inPlace, 2)).toBe(3);
    expect(inPlace).toEqual([1, 6]);

    expect(slopes(inPlace, [3, 1000], 2)).toBeNaN();
    expect([...inPlace, tracker.status.code]).toEqual([NaN, NaN, "not-finite"]);
    slopes(inPlace, [1], 2);
    expect(tracker.status.code).toBe("bad-size");

    const nested = create(
      (p, t, isOuter) => {
        if (isOuter) nested([0], [5], false);
        return ad.multiply(p[0], p[0], t);
      },
      1,
      tracker,
    );
    expect(nested([0], [1], true)).toBeNaN();
    expect(tracker.status.code).toBe("busy");
    expect(slopes(inPlace, [3, 0], 2)).toBe(3);
  });

  it("give Hessians and Jacobians", () => {
    const out = [0, 0, 0, 0];
    expect(ad.createHessian(model, 2, ad.createTape())(out, [3, 0], 2)).toBe(3);
    expect(out).toEqual([0, 2, 2, 12]);
    const both = (values, p, tracker) => {
      values[0] = formula("x * y")(p, tracker);
      values[1] = formula("x - y")(p, tracker);
    };
    expect(ad.createJacobian(both, 2, 2, ad.createTape())(out, [2, 3])).toBe(out);
    expect(out).toEqual([3, 2, 1, -1]);
  });

  it("fail if the function leaves a value unwritten", () => {
    const tape = ad.createTape();
    expect(ad.createJacobian(() => 0, 1, 1, tape)([0], [2])).toEqual([NaN]);
    expect(tape.status.code).toBe("bad-handle");
  });
});
