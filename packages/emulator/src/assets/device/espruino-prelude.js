// Gives a program on Espruino a console that keeps every digit, and reports how it ends.
var __microcalc = __microcalcReporter(print);

(function (reporter) {
  var highest = 0;
  var dumped = 0;

  // A dump lets the host convert to a board's block size. It is long, so only growth of a
  // twentieth earns a new one.
  reporter.sample = function () {
    if (!__microcalcOptions.watchMemory) return;
    if (process.memory(false).usage <= highest) return;
    var memory = process.memory();
    if (memory.usage <= highest) return;
    highest = memory.usage;
    if (highest > dumped * 1.05) {
      dumped = highest;
      reporter.send("dump", []);
      E.dumpVariables();
    }
    reporter.send("blocks", [highest, memory.blocksize]);
  };

  /** @param {unknown} value */
  global.__microcalcSample = function (value) {
    reporter.sample();
    return value;
  };

  reporter.now = function () {
    return getTime() * 1000;
  };

  // Temporaries are reference-counted, so allocation shows as growth or as garbage.
  /** @param {(...args: unknown[]) => unknown} callee */
  reporter.count = function (callee) {
    var args = /** @type {unknown[]} */ ([].slice.call(arguments, 1));
    var kept = /** @type {unknown[]} */ ([0]);
    var before = [0];
    before[0] = process.memory().usage;
    kept[0] = callee.apply(undefined, args);
    if (
      typeof kept[0] !== "object" &&
      typeof kept[0] !== "function" &&
      typeof kept[0] !== "string"
    ) {
      kept[0] = 0;
    }
    before[0] = process.memory(false).usage - before[0];
    return { blocks: before[0], blockBytes: process.memory(false).blocksize };
  };

  reporter.start = function () {
    reporter.takeConsole(/** @type {any} */ (console));
    global.print = reporter.log;
    process.on("uncaughtException", reporter.uncaught);
    reporter.sample();
    reporter.send("start", []);
    if (new Float64Array([1 / 3])[0] !== 1 / 3) {
      reporter.uncaught("fault: this build of Espruino loses digits in a Float64Array");
    }
  };

  // A board runs these once it has loaded a saved program.
  reporter.loaded = function () {
    reporter.sample();
    E.emit("init");
    if (global.onInit) global.onInit();
    reporter.sample();
  };
})(__microcalc);
