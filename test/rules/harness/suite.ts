import { beforeAll, describe, expect, test } from "vitest";
import { hasEspruinoBinary } from "../../support";
import { budgets } from "../../support/budgets";
import { deviceFunctions } from "../../support/exports";
import type { Report } from "./driver";
import { examineOn } from "./examine";

const FAULTS_SHOWN = 12;
const packages = await deviceFunctions();

/** Checks every function that a device package exports, so that a new one cannot be forgotten. */
export function checkDeviceRules(engine: "xs" | "espruino"): void {
  for (const { name, functions } of packages) {
    describe.skipIf(engine === "espruino" && !hasEspruinoBinary)(`${name} on ${engine}`, () => {
      const usagesFile = new URL(`../${name}.device.ts`, import.meta.url);
      let reports: Record<string, Report>;
      beforeAll(async () => {
        const { usages } = await import(usagesFile.href);
        expect(Object.keys(usages).sort(), `the usages in ${name}.device.ts`).toEqual(
          [...functions].sort(),
        );
        reports = await examineOn(engine, {
          module: `microcalc/${name}`,
          usages: usagesFile,
          names: functions,
        });
      });
      test.each(functions)("%s keeps the device rules", (each) => {
        expect(reports[each].faults.slice(0, FAULTS_SHOWN)).toEqual([]);
        expect(reports[each].trials).toBeGreaterThan(0);
      });
      if (engine !== "xs") return;
      test.each(functions)("%s keeps to its bytecodes and stack", (each) => {
        expect(reports[each].bytecodes).toBeLessThanOrEqual(budgets[name][each].bytecodes);
        expect(reports[each].stackSlots).toBeLessThanOrEqual(budgets[name][each].stackSlots);
      });
    });
  }
}
