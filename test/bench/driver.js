// Joined to a finished build, so no tool sees the inputs. It keeps to the ES5 that Espruino takes.

/**
 * Sends the answer before and after the work is measured, and the cost beyond an empty call.
 *
 * @param {import("./work/types").Work} work
 * @param {import("./device").Mode} mode
 * @param {import("./device").Reporter} reporter
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the text that follows calls it
function __benchDrive(work, mode, reporter) {
  // Batches shorter than the scheduler's time slice mostly run undisturbed.
  var BATCH_MILLISECONDS = 1;
  var ROUND_MILLISECONDS = 60;
  var LEAST_BATCHES = 3;

  function nothing() {}
  var reset = work.reset || nothing;

  function answer() {
    reset();
    var values = work.read(work.run());
    var copy = [];
    for (var i = 0; i < values.length; i++) copy.push(values[i]);
    return copy;
  }

  function count() {
    reset();
    var full = reporter.count(work.run);
    var empty = reporter.count(nothing);
    return {
      cost: full.instructions - empty.instructions,
      allocatedBytes: full.allocatedBytes - empty.allocatedBytes,
    };
  }

  /**
   * @param {() => unknown} run
   * @param {number} calls
   */
  function batch(run, calls) {
    reset();
    var start = reporter.now();
    while (calls--) run();
    return reporter.now() - start;
  }

  function time() {
    var calls = 1;
    while (
      !work.reset &&
      Math.min(batch(work.run, calls), batch(work.run, calls)) < BATCH_MILLISECONDS
    )
      calls *= 2;
    var full = Infinity;
    var empty = Infinity;
    var end = reporter.now() + ROUND_MILLISECONDS;
    for (var done = 0; done < LEAST_BATCHES || reporter.now() < end; done++) {
      full = Math.min(full, batch(work.run, calls));
      empty = Math.min(empty, batch(nothing, calls));
    }
    return { cost: ((full - empty) * 1000) / calls };
  }

  var first = answer();
  var figures = mode === "count" ? count() : mode === "time" ? time() : {};
  reporter.send("sample", [first, answer(), figures]);
}
