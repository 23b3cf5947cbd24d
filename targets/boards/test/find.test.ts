import { expect, test } from "vitest";
import { boardNamed, BOARDS, findBoard } from "../src/index";

test("each board is found by its name and by its title", () => {
  for (const board of BOARDS) {
    expect([boardNamed(board.name), boardNamed(board.title)]).toEqual([board, board]);
  }
});

test.each([
  ["puck", "puckjs"],
  ["BANGLEJS", "banglejs1"],
  ["bangle2", "banglejs2"],
  ["esp32-c3", "esp32c3"],
  ["esp32/nodemcu", "esp32"],
])("%s names %s", (spelling, name) => {
  expect(boardNamed(spelling).name).toBe(name);
});

test("a wrong board is answered with the right ones", () => {
  expect(() => boardNamed("uno")).toThrow(/Unknown board "uno".*puckjs/);
  expect(() => findBoard("pico", "xs")).toThrow(/These boards do: esp32, esp32c3, esp8266/);
});
