import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Call, Outcome } from "microcalc/emulator";
import { Batch, valueOf } from "../../test/support/batch";
import type { TestEngine } from "../../test/support/engines";
import { formatError } from "./errors";

/** A line of a table: calls, and the figure that their results come to on one engine. */
export interface Row {
  title: string;
  calls: Call[];
  figure(results: unknown[]): string;
  /** The number of cases, where it is not that of the calls. */
  cases?: number;
  /** The cells after those of the engines. */
  beside?: string[];
}

/** Rows that share a device module: a file, or the text of one. */
export interface Study {
  device: URL | string;
  rows: Row[];
}

export const conformanceDevice = (name: string): URL =>
  new URL(`../../test/conformance/${name}.device.ts`, import.meta.url);

/** Makes rows from cases that are all called in the same way. */
export interface Rows<Case, Got> {
  row(title: string, cases: Case[], figure: (results: Got[]) => string): Row;
  /** The largest error of any case. */
  worst(title: string, cases: Case[], errorOf: (c: Case, got: Got) => number): Row;
  /** The number of cases of which something is true. */
  count(title: string, cases: Case[], holds: (c: Case, got: Got) => boolean): Row;
}

export function rowsOf<Case, Got>(callOf: (c: Case) => Call): Rows<Case, Got> {
  const row: Rows<Case, Got>["row"] = (title, cases, figure) => ({
    title,
    calls: cases.map(callOf),
    figure: (results) => figure(results as Got[]),
  });
  return {
    row,
    worst: (title, cases, errorOf) =>
      row(title, cases, (results) =>
        formatError(Math.max(...cases.map((c, i) => errorOf(c, results[i])))),
      ),
    count: (title, cases, holds) =>
      row(title, cases, (results) => String(cases.filter((c, i) => holds(c, results[i])).length)),
  };
}

export const beside = (row: Row, ...cells: (string | number)[]): Row => ({
  ...row,
  beside: cells.map(String),
});

/** Makes the calls in one start of the engine. */
export async function outcomesOf(
  device: Study["device"],
  calls: Call[],
  engine: TestEngine,
): Promise<Outcome[]> {
  if (device instanceof URL) return engine.callEach(device, calls);
  const folder = mkdtempSync(join(tmpdir(), "microcalc-"));
  try {
    const file = join(folder, "device.js");
    writeFileSync(file, device);
    return await engine.callEach(pathToFileURL(file), calls);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The figure of each row on one engine. */
export async function measure({ device, rows }: Study, engine: TestEngine): Promise<string[]> {
  const batch = new Batch();
  const places = rows.map(({ calls }) => calls.map((call) => batch.add(call)));
  const results = (await outcomesOf(device, batch.calls, engine)).map(valueOf);
  return rows.map((row, index) => row.figure(places[index].map((place) => results[place])));
}
