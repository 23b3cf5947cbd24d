import { call, callEach, code } from "microcalc/emulator";
import { expect, test } from "vitest";
import { scratchFile } from "../../../test/support";

const DEVICE = `
  export const echo = (value) => value;
  export const apply = (f, x) => f(x);
  export function refuse() { throw new Error("refused"); }
  export function overflow() { return overflow() + 1; }`;

test("arguments and results are copied whole, and text stays text", async () => {
  const value = {
    text: '"); throw 1; // `${x}` \u2028😀',
    list: [-0, [null]],
    data: new Float32Array([0.1]),
  };
  expect(await call(scratchFile(DEVICE), "echo", [value])).toEqual(value);
});

test("a function goes as code", async () => {
  const file = scratchFile(DEVICE);
  expect(await call(file, "apply", [code("(x) => x * x // square"), 3])).toBe(9);
  await expect(call(file, "apply", [(x) => x, 3])).rejects.toThrow(/Pass its text/);
});

test("an exception fails one call, and a crash fails those that are left", async () => {
  const outcomes = await callEach(scratchFile(DEVICE), [
    ["refuse"],
    ["echo", [1]],
    ["overflow"],
    ["echo", [2]],
  ]);
  expect(outcomes.map((each) => (each.ok ? each.value : each.failure.kind))).toEqual([
    "exception",
    1,
    "stack",
    "stack",
  ]);
});

test("a name that the file does not export is named", async () => {
  await expect(call(scratchFile(DEVICE), "missing")).rejects.toThrow(
    /^"missing" is not exported by .*main.ts/,
  );
});
