// `npm run budgets` gives each new function a budget, and lowers those with room to spare.
// It never raises one: that is a decision, made by editing budgets.json.
import { writeFileSync } from "node:fs";
import { examineOn } from "./rules/harness/examine";
import { budgets, BUDGETS_FILE, bundleBytes } from "./support/budgets";
import { deviceFunctions } from "./support/exports";

// An iteration may take a step more with another C library.
const ROOM = { bytes: 1.02, bytecodes: 1.05, stackSlots: 1 };

const packages: string[] = [];
for (const { name: pkg, functions } of await deviceFunctions()) {
  const usages = new URL(`./rules/${pkg}.device.ts`, import.meta.url);
  const reports = await examineOn("xs", { module: `microcalc/${pkg}`, usages, names: functions });
  const lines: string[] = [];
  for (const name of [...functions].sort()) {
    const budget = { ...budgets[pkg]?.[name] };
    const measured = {
      ...reports[name],
      bytes: await bundleBytes(pkg, [name, ...(budget.with ?? [])]),
    };
    for (const [figure, room] of Object.entries(ROOM)) {
      if (measured[figure] > budget[figure]) {
        console.error(
          `${pkg} ${name}: ${measured[figure]} ${figure}, over its budget of ${budget[figure]}`,
        );
      }
      budget[figure] = Math.min(budget[figure] ?? Infinity, Math.ceil(measured[figure] * room));
    }
    lines.push(`    "${name}": ${JSON.stringify(budget)}`);
  }
  packages.push(`  "${pkg}": {\n${lines.join(",\n")}\n  }`);
}
writeFileSync(BUDGETS_FILE, `{\n${packages.join(",\n")}\n}\n`);
