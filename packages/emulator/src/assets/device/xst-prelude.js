// Reports a program on the Moddable SDK's `xst`, which has timers of its own.
{
  /** @type {Record<string, any>} */
  const global = globalThis;
  const reporter = __microcalcReporter(print);
  reporter.now = Date.now;
  Object.assign(globalThis, { __microcalc: reporter, console: reporter.takeConsole({}) });
  // `xst` has no hook for the end of a program, nor for an exception in a timer.
  for (const name of ["setTimeout", "setInterval"]) {
    const schedule = global[name];
    /** @type {(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) => unknown} */
    global[name] = (callback, delay = 0, ...args) =>
      schedule(() => {
        try {
          callback(...args);
        } catch (error) {
          reporter.uncaught(error);
        }
      }, delay);
  }
  const main = "./main.js";
  import(main).catch(reporter.uncaught);
}
