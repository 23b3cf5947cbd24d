// Writes docs/accuracy.md. Usage: npm run accuracy [-- PATH of NIST's regression problems]
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { format, resolveConfig } from "prettier";
import { ROOT } from "../build/workspace";
import { ENGINES, MATH_ENGINES } from "./engines";
import { compiledStudy, tapedStudy } from "./studies/exact-derivatives";
import { examplesStudy } from "./studies/examples";
import { geometricStudy } from "./studies/geometric";
import { integralsStudy } from "./studies/integrals";
import { mathStudy } from "./studies/math";
import { matricesStudy } from "./studies/matrices";
import { nistStudy, readSuite } from "./studies/nist";
import { numericalStudy } from "./studies/numerical-derivatives";
import { odesStudy } from "./studies/odes";
import { polynomialsStudy } from "./studies/polynomials";
import { type Section, table } from "./table";

const PAGE = join(ROOT, "docs", "accuracy.md");

function referenceSections(fitsPath: string | undefined): Section[] {
  const sections = [
    { heading: "Numerical derivatives", study: numericalStudy() },
    { heading: "Compiled derivatives", study: compiledStudy() },
    { heading: "Taped derivatives", study: tapedStudy() },
    { heading: "Integrals", study: integralsStudy() },
    { heading: "Polynomials", study: polynomialsStudy() },
    { heading: "Matrices, in ε × condition number", study: matricesStudy() },
    { heading: "Geometric algebra", study: geometricStudy() },
    { heading: "ODEs", study: odesStudy() },
  ];
  if (fitsPath === undefined) return sections;
  // npm runs scripts from the project's root, and keeps the caller's folder in INIT_CWD.
  const suite = readSuite(resolve(process.env.INIT_CWD ?? "", fitsPath));
  return [...sections, { heading: "NIST's nonlinear fits", study: nistStudy(suite) }];
}

const [fitsPath] = process.argv.slice(2);
const parts: Record<string, string> = {
  machine: `Node ${process.versions.node} on ${process.platform} ${process.arch}`,
  cases: await table(referenceSections(fitsPath), ENGINES, ["SciPy"]),
  examples: await table([{ study: examplesStudy() }], ENGINES, [
    "Crate's tolerance",
    "Its expected value",
  ]),
  math: await table([{ study: mathStudy() }], MATH_ENGINES),
};
const template = readFileSync(new URL("page.md", import.meta.url), "utf8");
const page = template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name]);
writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));

console.log(`Wrote ${PAGE}`);
const missing = MATH_ENGINES.filter(({ isAvailable }) => !isAvailable).map(({ name }) => name);
if (missing.length > 0)
  console.log(`Not run: ${missing.join(", ")}. The page says what they need.`);
if (fitsPath === undefined) console.log("NIST's fits are left out: pass the path of their file.");
