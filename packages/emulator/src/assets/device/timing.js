// What `profile` adds to a prelude.
(function (reporter) {
  var BATCH_MILLISECONDS = 20;
  var BATCHES = 5;

  function nothing() {}

  /**
   * @param {() => unknown} callee
   * @param {number} calls
   */
  function time(callee, calls) {
    var start = reporter.now();
    while (calls--) callee();
    return reporter.now() - start;
  }

  // The fastest batch is the one that the machine's other work disturbed least.
  /** @param {() => unknown} callee */
  function microseconds(callee) {
    var calls = 1;
    var best;
    while ((best = time(callee, calls)) < BATCH_MILLISECONDS) calls *= 2;
    var overhead = time(nothing, calls);
    var batches = best > 50 * BATCH_MILLISECONDS ? 1 : BATCHES;
    while (--batches) {
      best = Math.min(best, time(callee, calls));
      overhead = Math.min(overhead, time(nothing, calls));
    }
    return (Math.max(0, best - overhead) * 1000) / calls;
  }

  /**
   * @param {string} name
   * @param {any} callee
   * @param {boolean} isTimed
   */
  reporter.profile = function (name, callee, isTimed) {
    if (typeof callee !== "function") return;
    // The first call may still fill outputs that start empty.
    callee();
    var counts = reporter.count ? [reporter.count(callee), reporter.count(nothing)] : [{}, {}];
    counts[0].value = undefined;
    reporter.send("profile", [name, counts[0], counts[1], isTimed ? microseconds(callee) : null]);
  };
})(__microcalc);
