// Gives a program on our XS host its console and timers. The host calls `turn` until it says false.
{
  const host = __microcalcHost;
  const reporter = __microcalcReporter(host.write);
  /** @type {Map<number, { due: number, period?: number, fire: () => void }>} */
  const timers = new Map();
  let lastTimer = 0;
  /** @type {"preloading" | "new" | "loading" | "loaded"} */
  let state = __microcalcOptions.watchMemory ? "preloading" : "new";
  /** @param {string} name */
  const load = (name) => import(`./${name}.js`);

  /** @param {boolean} repeats */
  const scheduler =
    (repeats) =>
    /** @type {(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) => number} */
    (callback, delay, ...args) => {
      const wait = Math.max(1, Number(delay) || 0);
      const period = repeats ? wait : undefined;
      timers.set(++lastTimer, { due: host.now() + wait, period, fire: () => callback(...args) });
      return lastTimer;
    };

  /** @param {number} id */
  const clear = (id) => void timers.delete(id);

  reporter.turn = () => {
    if (state === "preloading") {
      state = "new";
      load("library").then(host.watchMemory);
      return true;
    }
    if (state === "new") {
      state = "loading";
      load("main").then(() => (state = "loaded"));
      return true;
    }
    if (timers.size === 0) {
      if (state === "loading") throw new Error("a top-level await never settled");
      return false;
    }
    const [id, timer] = [...timers].reduce((a, b) => (b[1].due < a[1].due ? b : a));
    const wait = timer.due - host.now();
    if (wait > 0) host.sleep(wait);
    if (timer.period) timer.due += timer.period;
    else timers.delete(id);
    timer.fire();
    return true;
  };
  // A board's console is native, and needs none of the stack that ours does.
  for (const kind of ["log", "warn"]) {
    /** @param {unknown[]} values */
    reporter[kind] = (...values) => host.offTheRecord(() => reporter.send(kind, values));
  }
  reporter.now = host.now;
  reporter.count = host.count;

  Object.assign(globalThis, {
    __microcalc: reporter,
    __microcalcLines: __microcalcOptions.lines,
    console: reporter.takeConsole({}),
    setTimeout: scheduler(false),
    setInterval: scheduler(true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  if (!__microcalcOptions.watchMemory) host.growQuickly();
}
