import { readFileSync } from "node:fs";

/** The cases of a file in test/cases, all or of some kinds, with infinities as numbers. */
export function casesOf<Case = any>(file: string, ...kinds: string[]): Case[] {
  const text = readFileSync(new URL(`../cases/${file}.json`, import.meta.url), "utf8");
  const { cases } = JSON.parse(text, (_, value) =>
    value === "Infinity" || value === "-Infinity" ? Number(value) : value,
  );
  const chosen = cases.filter((each: any) => kinds.length === 0 || kinds.includes(each.kind));
  if (chosen.length === 0) throw new Error(`${file}.json has no case of kind ${kinds}`);
  return chosen;
}
