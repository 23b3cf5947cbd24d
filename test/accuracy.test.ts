import { expect, test } from "vitest";
import {
  absoluteError,
  entrywiseError,
  formatError,
  relativeError,
} from "../scripts/accuracy/errors";

test("an error is relative to the largest entry, or to each", () => {
  expect(relativeError([100, 2], [[100], [1]])).toBe(0.01);
  expect(entrywiseError([100, 2], [100, 1])).toBe(1);
  expect(relativeError(0.5, 0)).toBe(0.5);
});

test.each([[[NaN, 2]], [[1]], ["singular"], [[1, undefined]]])("%j is no answer", (got) => {
  expect(formatError(absoluteError(got, [1, 2]))).toBe("**failed**");
  expect(formatError(entrywiseError(got, [1, 2]))).toBe("**failed**");
});

test("a printed error is never below the measured one", () => {
  const printed = [0, 1.21e-15, 9.91e-12, 0.5, 3.91].map(formatError);
  expect(printed).toEqual(["0", "1.3e-15", "1.0e-11", "0.50", "4.0"]);
});
