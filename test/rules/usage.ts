/** How to call one exported function, from which the device rules are checked. */
export interface Usage {
  /** Each makes fresh arguments. The first call succeeds; the others take other paths or fail. */
  calls: (() => unknown[])[];
  /** Indexes of the arguments that a call may change. */
  writes: number[];
  /** Index of the opaque argument, which may change and is not tampered with. */
  workspace?: number | number[];
  /** For a function that allocates although its name does not start with `create`. */
  allocates?: boolean;
}

export type Usages = Record<string, Usage>;
