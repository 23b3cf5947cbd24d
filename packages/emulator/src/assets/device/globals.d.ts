// What the engines and the host give the preludes.
declare const __microcalcHost: {
  write(line: string): void;
  now(): number;
  sleep(milliseconds: number): void;
  count(callee: unknown, ...args: unknown[]): object;
  /** From the next turn on. */
  watchMemory(): void;
  growQuickly(): void;
  offTheRecord(action: () => void): void;
};
declare const __microcalcOptions: { lines: boolean; watchMemory: boolean };

/* eslint-disable @typescript-eslint/no-explicit-any -- each engine has its own */
declare const global: any;
declare const process: any;
declare const E: any;
declare const console: any;
declare const setTimeout: any;
declare const setInterval: any;
declare const performance: { now(): number };
declare function print(line: string): void;
declare function getTime(): number;
