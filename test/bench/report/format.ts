import type { Inputs } from "../rows/types";

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

/** Rounded down, so that a ratio just short of its target does not seem to meet it. */
export function formatRatio(ratio: number): string {
  const decimals = ratio < 10 ? 2 : 1;
  return `${(Math.floor(ratio * 10 ** decimals) / 10 ** decimals).toFixed(decimals)}×`;
}

export function formatCost(cost: number): string {
  return cost < 100 ? cost.toFixed(1) : formatCount(cost);
}

/** The settings that won on any problem: the text ones by value, the switches by name. */
export function formatVariants(variants: Inputs[]): string {
  const words = variants.flatMap((variant) =>
    Object.entries(variant).flatMap(([key, value]) => {
      if (typeof value !== "boolean") return [String(value)];
      return value ? [key.replace(/^is/, "").toLowerCase()] : [];
    }),
  );
  return [...new Set(words)].join(", ");
}

/** The first line of a failure, without this machine's folders. */
export function formatReason(reason: string): string {
  return reason
    .split("\n")[0]
    .replace(/\S*node_modules\//g, "")
    .replaceAll("|", "\\|");
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
