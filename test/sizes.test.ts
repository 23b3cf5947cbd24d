import { describe, expect, test } from "vitest";
import { buildForEspruino } from "../targets/espruino/src/index";
import { budgets, bundleBytes } from "./support/budgets";
import { deviceFunctions } from "./support/exports";

describe.each(await deviceFunctions())("$name", ({ name: pkg, functions }) => {
  test("has a budget for each function that it exports", () => {
    expect(Object.keys(budgets[pkg]).sort()).toEqual([...functions].sort());
  });

  test("costs nothing when it is imported and not used", async () => {
    const code = `import { ${functions} } from "microcalc/${pkg}";`;
    expect((await buildForEspruino({ code })).code.trim()).toBe("");
  });

  test.each(Object.entries(budgets[pkg] ?? {}))("%s keeps to its size", async (name, budget) => {
    expect(await bundleBytes(pkg, [name, ...(budget.with ?? [])])).toBeLessThanOrEqual(
      budget.bytes,
    );
  });
});
