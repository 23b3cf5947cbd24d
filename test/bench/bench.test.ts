import { describe, expect, test } from "vitest";
import { checkedError, inputsFor } from "./accuracy";
import { sample } from "./device";
import { chart } from "./report/chart";
import { speedTable } from "./report/tables";
import { ROWS } from "./rows";
import { verdictOf } from "./verdict";

describe.each(ROWS)("$title", (row) => {
  // The peers take seconds each to build, and the benchmark checks them whenever it runs.
  const own = [row.ours, ...row.rivals].filter(({ file }) => !file.startsWith("peers/"));

  test.each(own)("$label is right on XS, call after call", async (contender) => {
    const variant = contender.variants?.[0] ?? {};
    const inputs = await Promise.all(
      row.problems.map((problem) => inputsFor(contender, variant, problem, row.tolerance)),
    );
    const samples = await sample(contender, "xs", "answer", inputs);
    for (const [index, { expected }] of row.problems.entries()) {
      expect(checkedError(samples[index], expected, row.tolerance)).toBeLessThanOrEqual(
        row.tolerance,
      );
    }
  });
});

test.each([
  ["is off", [1, 2.1], [1, 2.1], /Wrong answer/],
  ["holds NaN", [NaN, 2], [NaN, 2], /Wrong answer/],
  ["is short", [1], [1], /Wrong answer/],
  ["drifts", [1, 2], [1, 2 + 1e-12], /changes/],
])("an answer that %s is refused", (_, first, last, message) => {
  expect(() => checkedError({ first, last }, [1, 2], 1e-9)).toThrow(message);
});

describe("the report", () => {
  const score = (label, costs, isFallback = false) => ({ contender: { label, isFallback }, costs });
  const ours = score("ours", [1, 4]);
  const loop = score("loop", [2, 2], true);
  const broken = { contender: { label: "broken" }, reason: "It stopped." };

  test("compares with the fastest peer, by geometric mean", () => {
    const rivals = [score("slow", [20, 20]), broken, loop, score("fast", [4, 9])];
    expect(verdictOf({ ours, rivals })).toMatchObject({
      rival: rivals[3],
      ratio: expect.closeTo(3),
    });
  });

  test("turns to the plain loop where no peer runs", () => {
    expect(verdictOf({ ours, rivals: [broken, loop] }).rival).toBe(loop);
  });

  test("marks a missed target and a missing engine", () => {
    const results = [
      { row: ROWS[0], heats: { "cortex-m4": { ours, rivals: [score("peer", [15.999, 15.999])] } } },
    ];
    expect(speedTable(results)).toContain("| 8× | 7.99× (missed) | not installed |");
    expect(chart(results)).toContain("Espruino: not installed");
  });
});
