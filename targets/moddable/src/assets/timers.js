// Gives the program setTimeout and setInterval, on the SDK's timers.
import Timer from "timer";

const LONGEST_DELAY = 2 ** 31 - 1;

/** At least 1, since the SDK takes an interval of 0 to mean "once". */
function milliseconds(delay) {
  return Math.min(Math.max(Math.ceil(Number(delay)) || 1, 1), LONGEST_DELAY);
}

function setTimeout(callback, delay, ...args) {
  return Timer.set(() => callback(...args), milliseconds(delay));
}

function setInterval(callback, delay, ...args) {
  return Timer.repeat(() => callback(...args), milliseconds(delay));
}

function clear(timer) {
  if (timer) Timer.clear(timer);
}

export default function (done) {
  globalThis.setTimeout = setTimeout;
  globalThis.setInterval = setInterval;
  globalThis.clearTimeout = globalThis.clearInterval = clear;
  done();
}
