import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/build/workspace";

export interface Snippet {
  /** The page and line. */
  title: string;
  code: string;
  /** The text block that follows it, if one does. */
  output?: string;
}

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .map((file) => join("docs", String(file)))
    .filter((file) => file.endsWith(".md")),
];

export const readPage = (page: string) => readFileSync(join(ROOT, page), "utf8");

/** The blocks marked `ts`, which are whole programs. Those marked `ts fragment` are not. */
export function snippetsOf(page: string): Snippet[] {
  const text = readPage(page);
  const blocks = [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)];
  return blocks.flatMap(({ 1: language, 2: code, index }, position) => {
    if (language !== "ts") return [];
    const next = blocks[position + 1];
    const title = `${page}:${text.slice(0, index).split("\n").length}`;
    return [{ title, code, output: next?.[1] === "text" ? next[2] : undefined }];
  });
}

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/;

/** A unit in the last digit shown, but no less than C libraries may differ by. */
function allowance(shown: string): number {
  const [, decimals = "", exponent = "0"] = /(?:\.(\d+))?(?:e(.+))?$/.exec(shown)!;
  const unit = decimals === "" && exponent === "0" ? 0 : 10 ** (Number(exponent) - decimals.length);
  return Math.max(unit, 1e-13 * Math.abs(Number(shown)), shown === "0" ? 1e-14 : 0);
}

/** `printed`, with each number that agrees with `shown` to its digits written as it is there. */
export function roundedLike(printed: string, shown: string): string {
  const wanted = shown.split(NUMBER);
  const round = (part: string, index: number) =>
    index % 2 &&
    wanted[index] &&
    Math.abs(Number(part) - Number(wanted[index])) <= allowance(wanted[index])
      ? wanted[index]
      : part;
  return printed.split(NUMBER).map(round).join("");
}
