import { expect } from "vitest";
import { sandwich, textbookUpdate, plus } from "../../packages/kalman/test/textbook";
import { apply, diagonal, identity, table, zeros } from "../../packages/matrix/test/support";
import { conformance, expectClose } from "../support";

conformance(new URL("./kalman.device.ts", import.meta.url), (check) => {
  for (const n of [2, 3, 4, 6, 7]) {
    const f = table(n, n, (i, j) => +(i === j) + Math.sin(3 * i + j * j) / 4);
    const h = table(2, n, (i, j) => Math.cos(i + 2 * j * (i + 1)));
    const [q, r] = [n, 2].map((size) => table(size, size, (i, j) => 0.5 ** (1 + Math.abs(i - j))));
    const start = zeros(n).map((_, i) => i + 1);
    const measurements = [
      [1, 2],
      [NaN, 0],
      [0.5, -1],
    ];
    const model = { start, f: f.flat(), q: q.flat(), h: h.flat(), r: r.flat(), measurements };

    let [x, p] = [zeros(n), diagonal(start)];
    for (const z of measurements) {
      [x, p] = [apply(f, x), plus(sandwich(f, p), q)];
      if (!z.includes(NaN)) ({ x, p } = textbookUpdate(x, p, z, h, r));
    }

    for (const kind of ["linear", "extended"]) {
      check(
        `the ${kind} filter of ${n} states skips a NaN and follows the textbook`,
        "run",
        [model, kind === "extended"],
        (got) => {
          expect(got.codes).toEqual(new Array(7).fill("ok").with(4, "not-finite"));
          expectClose([got.state, got.covariance], [x, p], { relative: 1e-14 });
        },
      );
    }

    const line = {
      start: zeros(n).fill(1e30),
      f: identity(n).flat().with(1, 1),
      q: zeros(n),
      h: identity(n)[0],
      r: [1],
      measurements: [[1], [3], [2]],
    };
    check(
      `a filter of ${n} states that knows nothing fits a line`,
      "run",
      [line, false],
      ({ state, covariance }) =>
        expectClose([state.slice(0, 2), covariance.slice(0, 2)], [2.5, 0.5, 5 / 6, 0.5], {
          relative: 1e-14,
        }),
    );
  }
});
