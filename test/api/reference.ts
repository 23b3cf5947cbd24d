import { format } from "prettier";
import { type Declaration, declarationsOf } from "./declarations";

const fragment = (code: string) => `\`\`\`ts fragment\n${code.trim()}\n\`\`\``;

function prose(comment: string): string {
  const [text, ...tags] = comment.split(/(?:^|\s)(?=@(?:param|returns|example)\b)/);
  const parts = tags.map((tag) =>
    tag.startsWith("@example")
      ? `\nExample:\n\n${fragment(tag.slice("@example".length))}\n`
      : tag.replace(/^@param (\S+) -? ?/, "- `$1`: ").replace(/^@returns/, "- Returns"),
  );
  return `${text.trim()}\n\n${parts.join("\n")}`.trim().replace(/\n{3,}/g, "\n\n");
}

async function section(
  { name, signature, comment }: Declaration,
  isOverload: boolean,
): Promise<string> {
  const declared = await format(`declare ${signature}`, { parser: "typescript", printWidth: 108 });
  const parts = [
    isOverload ? "" : `### ${name}`,
    fragment(declared.replace(/^declare /, "")),
    prose(comment),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** A module's page of the API reference, from the comments in its source. */
export async function referenceOf(module: string): Promise<string> {
  const exported = declarationsOf(module).declarations.filter(({ isExported }) => isExported);
  const parts = [`# microcalc/${module}`, "Generated from the source by `npm run api`."];
  for (const [heading, isValue] of [
    ["Functions and constants", true],
    ["Types", false],
  ] as const) {
    const chosen = exported.filter((each) => each.isValue === isValue);
    if (chosen.length > 0) parts.push(`## ${heading}`);
    for (const [index, each] of chosen.entries()) {
      parts.push(await section(each, chosen[index - 1]?.name === each.name));
    }
  }
  return `${parts.join("\n\n")}\n`;
}
