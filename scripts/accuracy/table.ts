import type { TestEngine } from "../../test/support/engines";
import { measure, type Study } from "./study";

export interface Section {
  /** A line of its own above the study's rows. */
  heading?: string;
  study: Study;
}

const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;

async function column({ heading, study }: Section, engine: TestEngine): Promise<string[]> {
  if (!engine.isAvailable) return study.rows.map(() => "not run");
  console.error(`${heading ?? study.rows[0].title}: ${engine.name}`);
  return measure(study, engine);
}

/** Runs the sections on each engine, and gives their figures as a Markdown table. */
export async function table(
  sections: Section[],
  engines: TestEngine[],
  besideHeads: string[] = [],
): Promise<string> {
  const heads = ["", "Cases", ...engines.map(({ name }) => name), ...besideHeads];
  const lines = [line(heads), line(heads.map((_, index) => (index === 0 ? "---" : "--:")))];
  const add = (cells: string[]): number => lines.push(line(heads.map((_, i) => cells[i] ?? "")));
  for (const section of sections) {
    const columns = await Promise.all(engines.map((engine) => column(section, engine)));
    if (section.heading) add([`**${section.heading}**`]);
    section.study.rows.forEach(({ title, calls, cases = calls.length, beside = [] }, index) =>
      add([title, String(cases), ...columns.map((figures) => figures[index]), ...beside]),
    );
  }
  return lines.join("\n");
}
