import { expect, test } from "vitest";
import { createResult } from "../src/index";
import { fail, isSize, OK, settle, SINGULAR } from "../src/internal";

test("a new result is not ok", () => {
  expect(createResult()).toMatchObject({ ok: false, value: NaN, evaluations: 0 });
});

test("a failure leaves nothing of the earlier value", () => {
  const out = settle(createResult(), OK, 2, 1e-9, 21);
  expect(out).toEqual({ ok: true, code: "ok", value: 2, error: 1e-9, evaluations: 21 });
  expect(fail(out, SINGULAR, 3)).toBe(out);
  expect(out).toEqual({ ok: false, code: "singular", value: NaN, error: Infinity, evaluations: 3 });
});

test("a size is a whole number within its range", () => {
  const sizes = [-1, 0, 1, 1.5, 4, 5, NaN, Infinity];
  expect(sizes.filter((size) => isSize(size, 1, 4))).toEqual([1, 4]);
});
