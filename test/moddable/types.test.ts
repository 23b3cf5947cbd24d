import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/build/workspace";
import { scratch } from "../support/scratch";

const page = readFileSync(join(ROOT, "docs/moddable.md"), "utf8");
const blockWith = (text: string) =>
  [...page.matchAll(/^```.+\n([^]*?)^```/gm)].find(([, block]) => block.includes(text))![1];

test("the documented tsconfig.json types the documented app by @moddable/typings", () => {
  const folder = scratch({
    "main.ts": `${blockWith("new Analog")}\n// @ts-expect-error\nTimer.repeat("soon");`,
    "node_modules/.keep": "",
  });
  symlinkSync(join(ROOT, "node_modules/@moddable"), join(folder, "node_modules/@moddable"));
  symlinkSync(ROOT, join(folder, "node_modules/microcalc"));
  const config = JSON.parse(blockWith("compilerOptions"));
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const faults = [...errors, ...ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options))];
  expect(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});
