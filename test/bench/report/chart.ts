import type { BenchEngine } from "../rows/types";
import { ENGINE_TITLES, ENGINES, type RowResult, verdictOf } from "../verdict";
import { formatRatio } from "./format";
import { ABSENT } from "./tables";

const WIDTH = 860;
const PLOT = { left: 330, right: 800, top: 72 };
const ROW_HEIGHT = 34;
const BAR_HEIGHT = 12;
const LABEL_WIDTH = 42;
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32];

/** Blue and orange stay apart for colour-blind readers. */
const COLOURS: Record<BenchEngine, string> = { "cortex-m4": "#2a6fb0", espruino: "#e08a1e" };
const INK = "#1f2328";

/** The scale is logarithmic. What lies beyond it is drawn to its end. */
function positionOf(ratio: number): number {
  const share = Math.log(ratio / TICKS[0]) / Math.log(TICKS[TICKS.length - 1] / TICKS[0]);
  return Math.round(PLOT.left + Math.min(Math.max(share, 0), 1) * (PLOT.right - PLOT.left));
}

function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
}

function text(x: number, y: number, words: string, size = 13, anchor = "start"): string {
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" font-size="${size}" text-anchor="${anchor}">${escaped}</text>`;
}

function targetMark(x: number, y: number): string {
  return box(x - 1, y, 3, BAR_HEIGHT, INK);
}

/** Bars grow from 1×, to the left where the rival is the faster. */
function bar({ row, heats }: RowResult, engine: BenchEngine, y: number): string[] {
  const even = positionOf(1);
  const ratio = verdictOf(heats[engine])?.ratio;
  if (!ratio) return [text(even + 6, y + 10, `${ENGINE_TITLES[engine]}: ${ABSENT}`, 11)];
  const end = positionOf(ratio);
  const target = row.targets[engine];
  const mark = positionOf(target ?? 1);
  // The figure follows its bar, unless the mark is in the way.
  const labelStart = mark > end + LABEL_WIDTH && target ? end : Math.max(end, mark);
  return [
    box(Math.min(even, end), y, Math.abs(end - even), BAR_HEIGHT, COLOURS[engine]),
    ...(target ? [targetMark(mark, y)] : []),
    text(labelStart + 5, y + 10, formatRatio(ratio), 11),
  ];
}

function legend(): string[] {
  const place = (index: number): number => PLOT.left + 110 * index;
  return [
    text(16, 26, "Times faster than the best rival (logarithmic scale)", 15),
    ...ENGINES.flatMap((engine, index) => [
      box(place(index), 44, 18, BAR_HEIGHT, COLOURS[engine]),
      text(place(index) + 24, 55, ENGINE_TITLES[engine]),
    ]),
    targetMark(place(ENGINES.length) + 14, 44),
    text(place(ENGINES.length) + 24, 55, "Target"),
  ];
}

export function chart(results: RowResult[]): string {
  const bottom = PLOT.top + results.length * ROW_HEIGHT;
  const height = bottom + 32;
  const grid = TICKS.flatMap((tick) => [
    box(positionOf(tick), PLOT.top, 1, bottom - PLOT.top, tick === 1 ? "#6e7781" : "#e4e7eb"),
    text(positionOf(tick), bottom + 18, `${tick}×`, 12, "middle"),
  ]);
  const rows = results.flatMap((result, index) => {
    const top = PLOT.top + index * ROW_HEIGHT + 4;
    return [
      text(PLOT.left - 10, top + 17, result.row.title, 13, "end"),
      ...ENGINES.flatMap((engine, place) => bar(result, engine, top + place * (BAR_HEIGHT + 1))),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Helvetica, Arial, sans-serif" fill="${INK}">`,
    // A background of its own keeps it readable on a dark page.
    box(0, 0, WIDTH, height, "#ffffff"),
    ...legend(),
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
