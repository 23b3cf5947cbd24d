import { expect } from "vitest";
import { conformance } from "../support";

// Espruino's parser gets most long literals wrong, so these show that arguments arrive exactly.
const AWKWARD = [0.1, 1 / 3, -2.718281828459045, 6.02214076e23, 1e-300, 5e-324, Number.MAX_VALUE];

conformance(
  new URL("./core.device.ts", import.meta.url),
  (check) => {
    check("a new result is not ok", "newResult", [], (got) =>
      expect(got).toEqual({
        ok: false,
        code: "no-convergence",
        value: NaN,
        error: Infinity,
        evaluations: 0,
      }),
    );
    for (const value of [...AWKWARD, 2 ** 31, -(2 ** 53), NaN, Infinity, -Infinity]) {
      check(`${value} crosses both ways bit for bit`, "echo", [value], (got) =>
        expect(got).toBe(value),
      );
    }
  },
  { also: ["cortex-m4"] },
);
