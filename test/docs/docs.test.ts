import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "microcalc/emulator";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/build/workspace";
import { PAGES, readPage, roundedLike, snippetsOf } from "./snippets";

// Inside the project, so that `microcalc/…` resolves to the built package and its types.
mkdirSync(join(ROOT, ".scratch"), { recursive: true });
const folder = mkdtempSync(join(ROOT, ".scratch", "docs-"));
afterAll(() => rmSync(folder, { recursive: true }));

const snippets = PAGES.flatMap(snippetsOf).map((snippet) => {
  const file = join(folder, `${snippet.title.replace(/\W/g, "-")}.ts`);
  writeFileSync(file, `${snippet.code}export {};\n`);
  return { ...snippet, file };
});

const words = (text: string) => text.trim().replace(/\s+/g, " ");

describe("the examples in the docs", () => {
  test.each(snippets)("$title prints what the page shows", async ({ file, output }) => {
    const result = await run(file, { engine: "xs" });
    expect(result.failure?.message).toBeUndefined();
    expect(roundedLike(words(result.output), words(output ?? ""))).toBe(words(output ?? ""));
  });

  test("type-check against the published declarations", () => {
    const options = {
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
    };
    const program = ts.createProgram(
      snippets.map(({ file }) => file),
      options,
    );
    const host = ts.createCompilerHost(options);
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
  });

  test("would fail on a wrong digit", () => {
    expect(roundedLike("x 3.14159 2", "x 3.1416 2")).toBe("x 3.1416 2");
    expect(roundedLike("x 3.14139 2.4", "x 3.1416 2")).toBe("x 3.14139 2.4");
  });
});

test.each(PAGES)("%s links only to files that exist", (page) => {
  const prose = readPage(page)
    .replace(/^```[^]*?^```$/gm, "")
    .replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
