// `npm run api` writes the report and the reference anew. What the report lists is promised to users.
import { describe, expect, test } from "vitest";
import { createProgram } from "../../packages/cli/src/program";
import { declarationsOf, MODULES } from "./declarations";
import { referenceOf } from "./reference";

describe.each(MODULES)("microcalc/%s", (module) => {
  const { declarations, links } = declarationsOf(module);

  test("has the API of its report", async () => {
    const lines = declarations.map(({ isExported, bare }) => (isExported ? "export " : "") + bare);
    await expect([...lines, ...links, ""].join("\n")).toMatchFileSnapshot(`./report/${module}.txt`);
  });

  test("has a current reference page", async () => {
    await expect(await referenceOf(module)).toMatchFileSnapshot(`../../docs/api/${module}.md`);
  });

  test("documents each function", () => {
    const documented = declarations.filter(({ comment }) => comment).map(({ name }) => name);
    const values = declarations.filter((each) => each.isExported && each.isValue);
    expect(values.map(({ name }) => name).filter((name) => !documented.includes(name))).toEqual([]);
  });
});

test("the command line has the commands and options of its report", async () => {
  const lines = createProgram().commands.flatMap((command) => [
    `${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags, argChoices }) =>
      `  ${flags} ${argChoices?.join("|") ?? ""}`.trimEnd(),
    ),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("./report/command-line.txt");
});
