export type BenchEngine = "cortex-m4" | "espruino";

export type Inputs = Record<string, number | number[] | string | boolean>;

/** An export of a file in `work/`, which takes the inputs and returns a `Work`. */
export interface Source {
  file: string;
  name: string;
  /** For a peer that loads only in its form for browsers. */
  isForBrowsers?: boolean;
  /** Mends the build of a peer that would otherwise not load. */
  patch?: (code: string) => string;
}

export interface Contender extends Source {
  label: string;
  /** Settings to try, each added to the problem's inputs. The fastest on an engine counts. */
  variants?: Inputs[];
  /** Values of the `effort` input, from the cheapest up. The least that is accurate enough is used. */
  efforts?: number[];
  /** It counts only on an engine where no other rival runs. */
  isFallback?: boolean;
}

export interface Problem {
  /** Needed in a row of several problems. */
  title?: string;
  inputs: Inputs;
  /** Found on the host, without the code that is measured. */
  expected: number[];
}

export interface Row {
  title: string;
  /** How many times faster than the best rival we aim to be. */
  targets: Partial<Record<BenchEngine, number>>;
  /** The row's figures are geometric means over these. */
  problems: Problem[];
  /** The largest error allowed, as a share of the largest expected number. */
  tolerance: number;
  ours: Contender;
  rivals: Contender[];
  /** What the work is, and where one side does more than the other. */
  notes: string;
}
