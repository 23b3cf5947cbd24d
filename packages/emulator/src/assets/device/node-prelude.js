// Reports a program on Node in the same records as on the devices.
{
  /** @param {string} line */
  const writeLine = (line) => void process.stdout.write(`${line}\n`);
  // Otherwise a loop that never ends would hold back what it has printed.
  process.stdout._handle?.setBlocking?.(true);
  const reporter = __microcalcReporter(writeLine);
  reporter.now = () => performance.now();
  reporter.takeConsole(console);
  Object.assign(globalThis, { __microcalc: reporter });

  process.on("uncaughtException", (/** @type {unknown} */ error) => {
    reporter.uncaught(error);
    process.exit(1);
  });
  const main = "./main.mjs";
  import(main).then(() => process.on("exit", reporter.end));
}
