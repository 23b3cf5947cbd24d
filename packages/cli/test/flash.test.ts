import { expect, test } from "vitest";
import { listen, OVER_THE_BRIDGE, startBoard } from "../../../targets/espruino/test/support/bridge";
import { hasEspruinoBinary, microcalc, scratchFile } from "../../../test/support";

const flash = (text: string, ...flags: string[]) =>
  microcalc(["flash", scratchFile(text), "--target", "espruino", ...flags]);

test.skipIf(!hasEspruinoBinary)(
  "flash shows progress and the program's output, and exits",
  OVER_THE_BRIDGE,
  async () => {
    const { port } = await startBoard();
    const result = await flash(
      "console.log(Math.log10(1000));",
      "--port",
      port,
      "--storage",
      "a.js",
    );
    expect(result).toMatchObject({
      status: 0,
      stdout: "3\n",
      stderr: expect.stringContaining("100%"),
    });
  },
);

test.skipIf(!hasEspruinoBinary)("flash fails with the board's error", OVER_THE_BRIDGE, async () => {
  const { port } = await startBoard();
  const result = await flash('throw new Error("no sensor");', "--port", port, "--ram");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("no sensor") });
});

test("flash names a port that nothing answers on", async () => {
  const { port, close } = await listen(() => {});
  close();
  const result = await flash("console.log(1);", "--port", port);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(port) });
});
