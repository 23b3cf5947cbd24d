import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { hasEspruino } from "../../support";
import { examineOn } from "./examine";

const usages = new URL("./rule-breakers.ts", import.meta.url);
const module = fileURLToPath(usages);

const ON_BOTH = {
  throwsOnNaN: /holds NaN: throws .*not a number/,
  throwsWhenAliased: /shares argument 0: throws .*aliased/,
  changesInput: /as given: changes an input/,
};

const EXPECTED = {
  xs: {
    ...ON_BOTH,
    makesGarbage: /as given: allocates 48 bytes/,
    leaks: /as given: allocates \d+ bytes/,
    allocatesOnFailure: /argument 1 empty: allocates 48 bytes/,
    growsItsOutput: /argument 0 too short: allocates \d+ bytes/,
    recurses: /takes \d+ stack slots/,
  },
  espruino: { ...ON_BOTH, makesGarbage: /grows by \d+ blocks/, leaks: /grows by \d+ blocks/ },
};

for (const engine of ["xs", "espruino"] as const) {
  describe.skipIf(engine === "espruino" && !hasEspruino)(`the checks on ${engine}`, () => {
    let reports;
    beforeAll(async () => {
      const names = ["sound", ...Object.keys(EXPECTED[engine])];
      reports = await examineOn(engine, { module, usages, names });
    });

    test("pass a sound function", () => {
      expect(reports.sound.faults).toEqual([]);
      expect(reports.sound.trials).toBeGreaterThan(10);
    });

    test.each(Object.entries(EXPECTED[engine]))("catch %s", (name, fault) => {
      expect(reports[name].faults.join("\n")).toMatch(fault);
    });

    test("catch a hang", async () => {
      const hung = await examineOn(engine, { module, usages, names: ["hangsOnInfinity"] }, 1);
      expect(hung.hangsOnInfinity.faults.join()).toMatch(/Time limit/);
    });
  });
}
