import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildForEspruino } from "@microcalc/espruino";
import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { workspacePackages } from "../scripts/build/workspace";
import { check } from "../targets/espruino/src/check";
import { repair } from "../targets/espruino/src/repair";
import { nodesOfType, parseEs5 } from "../targets/espruino/src/tree";
import { BINARY, runOnEspruino, runOnNode } from "../targets/espruino/test/support/espruino";

const packages = workspacePackages().filter((pkg) => pkg.isDevice && pkg.entries.length > 0);
const NO_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: "" });
const STORAGE_NAME_LIMIT = 28;

const read = ({ folder }, file: string) => readFileSync(join(folder, "dist", file), "utf8");
const storageName = ({ name }) => `microcalc-${name}`;

/** Why a finished script is not fit for Espruino. It is fit if there is nothing left to repair. */
function faultsOf(code: string, publicNames: string[] = []) {
  const faults = check(code).map(({ message }) => message);
  if (faults.length > 0) return faults;
  if (repair({ code, map: NO_MAP }, publicNames).code !== code) faults.push("needs repair");
  if (nodesOfType(parseEs5(code), "ThrowStatement").length > 0) faults.push("throws");
  return faults;
}

test.each([
  ["const x = 1;", "no ES5 equivalent"],
  ["Math.log10(x);", "no Math.log10"],
  ["f(); function f() {}", "needs repair"],
  ["a: for (;;) break a;", "needs repair"],
  ["f(0.3);", "needs repair"],
  ["throw 1;", "throws"],
])("the check refuses %s", (code, fault) => {
  expect(faultsOf(code)).toEqual([expect.stringContaining(fault)]);
});

describe.each(packages)("$name", (pkg) => {
  const names = Object.keys(createRequire(import.meta.url)(join(pkg.folder, "dist", "index.cjs")));

  test("its ES modules have an ES5 body", () => {
    for (const { name } of pkg.entries) {
      const body = read(pkg, `${name}.js`).replace(/^(im|ex)port .*;$/gm, "");
      expect(() => parse(body, { ecmaVersion: 5 }), name).not.toThrow();
    }
  });

  test("a program that uses all of it is fit for Espruino", async () => {
    const { code } = await buildForEspruino({ code: `export * from "microcalc/${pkg.name}";` });
    expect(faultsOf(code, names)).toEqual([]);
  });

  test("its CommonJS file and its file for Storage are fit for Espruino", () => {
    expect(faultsOf(read(pkg, "index.cjs"))).toEqual([]);
    expect(faultsOf(read(pkg, `storage/${storageName(pkg)}`))).toEqual([]);
    expect(storageName(pkg).length).toBeLessThanOrEqual(STORAGE_NAME_LIMIT);
  });
});

/** Code that saves a file in Storage, in pieces, as the Web IDE does. */
function saving(name: string, text: string) {
  const lines = [...text.matchAll(/[^]{1,2000}/g)].map(
    ({ 0: piece, index }) =>
      `require("Storage").write("${name}", ${JSON.stringify(piece)}, ${index}, ${text.length});`,
  );
  return lines.join("\n");
}

describe.skipIf(!BINARY).each([
  ["CommonJS files", (pkg) => read(pkg, "index.cjs")],
  ["files for Storage", (pkg) => read(pkg, `storage/${storageName(pkg)}`)],
])("Espruino's require takes the %s", (_, textOf) => {
  /** Gives what `use` prints on Espruino, and on Node with the same files. */
  function runWith(wanted: string[], use: string) {
    const files = packages.filter(({ name }) => wanted.includes(name));
    const modules = files.map(
      (pkg) => `"${storageName(pkg)}": function (exports) {${textOf(pkg)}\n}`,
    );
    const forNode = `function require(name) { var exports = {}; ({${modules}})[name](exports); return exports; }`;
    const forEspruino = files.map((pkg) => saving(storageName(pkg), textOf(pkg))).join("\n");
    return [runOnEspruino(forEspruino + use), runOnNode(forNode + use)];
  }

  test.each(packages)("$name has all its exports", (pkg) => {
    const use = `var all = require("${storageName(pkg)}");
      for (var name in all) print(name, typeof all[name]);`;
    const [got, expected] = runWith([pkg.name], use);
    expect(expected.length).toBeGreaterThan(0);
    expect(got).toEqual(expected);
  });

  test("they work together, and their constants arrive to the bit", () => {
    const use = `var out = require("microcalc-core").createResult();
      var quad = require("microcalc-integrate"), math = require("microcalc-math");
      quad.integrate(out, function (x) { return x * x * x * x; }, 0, 5, quad.createIntegrator());
      var words = new Uint32Array(new Float64Array([out.value, math.sin(1), math.atan(3)]).buffer);
      print(out.code, Math.round(out.value), words.join());`;
    const [got, expected] = runWith(["core", "integrate", "math"], use);
    expect(got).toEqual(expected);
    expect(got[0]).toMatch(/^ok 625 /);
  });
});
