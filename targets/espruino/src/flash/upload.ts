/** A way onto the board, planned but not yet begun. */
export interface Upload {
  /** How much will be sent. */
  bytes: number;
  /** Why the program does not fit, if it does not. */
  whyNot: string | undefined;
  write(onSent: (count: number) => void): Promise<void>;
  /** Tells whether the console answers afterwards: a program may keep it busy, or move it. */
  start(): Promise<boolean>;
}
