import { expect } from "vitest";
import { casesOf, conformance, expectClose } from "../support";
import { odeCall, rightSide } from "./calls/ode";

const decay = rightSide(["y"], ["-y"]);
const TIMES = [0, 0.001, 0.25, 0.26, 1, 2.5];

conformance(new URL("./ode.device.ts", import.meta.url), (check) => {
  for (const c of casesOf("odes")) {
    check(
      `${c.id} is as accurate as SciPy's RK45, in 1.1 times its evaluations`,
      ...odeCall(c),
      (got) => {
        expect(got.code).toBe("ok");
        expectClose(got.y, c.expected, { absolute: c.scipy.error });
        expect(got.evaluations).toBeLessThanOrEqual(1.1 * c.scipy.evals);
      },
    );
  }
  check(
    "one RK4 step is the Taylor series to order 4",
    "fixedSteps",
    [decay, [1], 0, 1, 1],
    (got) => expectClose(got.y, [1 - 1 + 1 / 2 - 1 / 6 + 1 / 24], { relative: 1e-15 }),
  );
  check("dense output, a step at a time", "dense", [decay, [1], TIMES], (got) =>
    expectClose(
      got,
      TIMES.map((t) => Math.exp(-t)),
      { absolute: 1e-8 },
    ),
  );
  check(
    "a slope of NaN is not ok",
    "solve",
    [rightSide(["y"], ["t > 0.001 ? NaN : 1"]), [1], 0, 1],
    (got) => expect(got.code).toBe("not-finite"),
  );
  check("the problem carries on after an exception", "afterException", [], (got) => {
    expect(got).toMatchObject({ caught: 1, code: "ok" });
    expectClose(got.y, [Math.exp(-1)], { absolute: 1e-8 });
  });
});
