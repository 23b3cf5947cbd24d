// The Web IDE's emulators are WebAssembly translated to JavaScript. These repairs of that text make
// them behave as boards do.

const COPYING_FUNCTION = /function jsvArrayBufferIterator(DataToFloat|FloatToData)\([^]*?\n }\n/g;
const POINTER = String.raw`HEAPF64\[(HEAP32\[[^\]]+\]) >> 3\]`;
const WRITE = new RegExp(`${POINTER} = ([^;\\n]+)`, "g");
const READ = new RegExp(POINTER, "g");

/**
 * The translation rounds the address of a double down to a multiple of 8. Espruino copies
 * typed-array elements through a buffer that is aligned to 4, so a Float64Array kept only 7 digits.
 *
 * @param {string} source
 * @returns {string}
 */
function alignDoubles(source) {
  return source.replace(COPYING_FUNCTION, (body) =>
    body
      .replace(WRITE, "new DataView(HEAPF64.buffer).setFloat64($1, $2, true)")
      .replace(READ, "new DataView(HEAPF64.buffer).getFloat64($1, true)"),
  );
}

/**
 * The emulators always claim a free stack, so deep recursion would overwrite their data. Some room
 * is held back for reporting the overflow.
 *
 * @param {string} source
 * @returns {string}
 */
function checkStack(source) {
  if (!source.includes("var __stack_end")) return source;
  return source.replace(
    /function jsuGetFreeStack\(\) \{\s*return 1e6;/,
    "function jsuGetFreeStack() { return Math.max(0, __stack_pointer - __stack_end - 8192);",
  );
}

/**
 * Their output waits until the program is idle, which an endless loop never is.
 *
 * @param {string} source
 * @returns {string}
 */
function flushLines(source) {
  return source.replace(
    "function jshTransmit(",
    `function jshTransmit(device, character) {
       queueCharacter(device, character);
       if (character === 10) jsHandleIO();
     }
     function queueCharacter(`,
  );
}

/**
 * @param {string} source
 * @returns {string}
 */
export function repaired(source) {
  return flushLines(checkStack(alignDoubles(source)));
}
