import { run } from "microcalc/emulator";
import { describe, expect, test } from "vitest";
import { hasCortexM4, hasEspruino, scratchFile } from "../../../test/support";

const runOn = (board: string, text: string, engine?) => run(scratchFile(text), { board, engine });
const used = ({ usage }, unit) => usage.find((each) => each.unit === unit).used;
const keeping = (value: string) =>
  `const kept = ${value}; setTimeout(() => console.log(kept.length));`;
const briefly = (length: number) =>
  `function work() { const scratch = new Float64Array(${length}); scratch[0] = Date.now(); return scratch[0] > 0; }
   console.log(work(), work());`;

describe("a board with XS", () => {
  test("takes a buffer that fits, and says by how much a larger one does not", async () => {
    expect((await runOn("esp32", keeping("new Float64Array(9000)"))).ok).toBe(true);
    const result = await runOn("esp32", keeping("new Float64Array(10000)"));
    const bytes = used(result, "chunk bytes");
    expect(bytes).toBeGreaterThanOrEqual(80000);
    expect(bytes).toBeLessThan(81000);
    expect(result.failure?.message).toContain(`${(bytes - 78848).toLocaleString("en-US")} too few`);
  });

  test("counts a buffer that lives only during a call", async () => {
    expect((await runOn("esp8266", briefly(2000))).ok).toBe(true);
    expect((await runOn("esp8266", briefly(4000))).failure?.kind).toBe("board");
  });

  test("counts 16 bytes for an array's element, on a 64-bit machine too", async () => {
    const bytes = used(await runOn("esp32", keeping("new Array(4000).fill(0.5)")), "chunk bytes");
    expect(bytes / 4000).toBeCloseTo(16, 0);
  });

  test("does not count garbage", async () => {
    const churn = "let last; for (let n = 0; n < 1e5; n++) last = [n, { n }]; console.log(last);";
    expect((await runOn("esp8266", churn)).ok).toBe(true);
  });

  test("does not count the free stack that XS borrows to print a number", async () => {
    expect((await runOn("esp8266", "console.log((Date.now() / 7).toFixed(3));")).ok).toBe(true);
  });

  test("does not count the library, which is preloaded, and still names lines", async () => {
    const text = `import { createMatrix, createWorkspace, pseudoInverse } from "microcalc/matrix";
      const invert = () => pseudoInverse(createMatrix(1, 1), createMatrix(1, 1, [2]), createWorkspace(1, 1));
      throw new Error(invert().code);`;
    expect((await runOn("esp32", text)).failure?.message).toMatch(/Error: ok\n.*main.ts:3/);
    const unused = await runOn("esp32", text.replace(/throw.*/, "console.log(typeof invert);"));
    expect(used(unused, "heap slots") - used(await runOn("esp32", ""), "heap slots")).toBeLessThan(
      40,
    );
  });

  test("has a short stack", async () => {
    const nested = "const down = (n) => (n ? down(n - 1) + 1 : 0); console.log(down(30));";
    expect((await runOn("esp32", nested)).ok).toBe(true);
    expect((await runOn("esp8266", nested)).failure?.message).toMatch(/stack slots .* has 256/);
  });

  test.skipIf(!hasCortexM4)("needs the same here as on a 32-bit processor", async () => {
    const text = keeping("Array.from({ length: 500 }, (_, n) => ({ n, pair: [n, n] }))");
    const [desktop, arm] = [await runOn("esp32", text), await runOn("esp32", text, "cortex-m4")];
    for (const unit of ["heap slots", "chunk bytes"]) {
      expect(used(desktop, unit) / used(arm, unit)).toBeCloseTo(1, 1);
    }
  });
});

describe.skipIf(!hasEspruino)("a board with Espruino", () => {
  test("counts a buffer in its own block size, not this machine's", async () => {
    expect((await runOn("puckjs", keeping("new Float64Array(3500)"))).ok).toBe(true);
    const result = await runOn("Puck.js", keeping("new Float64Array(5000)"));
    expect(used(result, "blocks of RAM") / (40000 / 13)).toBeCloseTo(1.05, 1);
    expect(result.failure?.message).toMatch(
      /does not fit Puck.js: .* has 2,630, which is \d+ too few/,
    );
  });

  test("counts a buffer that lives only during a call", async () => {
    expect((await runOn("puckjs", briefly(5000))).failure?.kind).toBe("board");
  });

  test("counts a plain array that lives only during a call", async () => {
    const text = `function work() { const list = []; for (let n = 0; n < 3000; n++) list.push(n + 0.5); return list.length; }
      console.log(work(), work());`;
    expect((await runOn("puckjs", text)).failure?.kind).toBe("board");
  });

  test("counts code against Storage", async () => {
    const text = `console.log(Date.now() > 0 || "${"x".repeat(42000)}");`;
    expect((await runOn("puckjs", text)).failure?.message).toMatch(
      /bytes of Storage .* has 40,960/,
    );
  });
});

test("a board without the engine's runtime is refused", async () => {
  await expect(runOn("puckjs", "", "xs")).rejects.toThrow(
    /Puck.js does not run Moddable XS.*esp32/,
  );
  await expect(runOn("esp32", "", "node")).rejects.toThrow(/Node runs on no board/);
});
