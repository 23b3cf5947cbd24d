// The Web IDE's emulators are WebAssembly translated to JavaScript, which rounds the address of a
// double down to a multiple of 8. Espruino copies typed-array elements through a buffer that is
// aligned to 4, so a Float64Array keeps only 7 digits there. Boards have no such fault.

const COPYING_FUNCTION = /function jsvArrayBufferIterator(DataToFloat|FloatToData)\([^]*?\n }\n/g;
const POINTER = String.raw`HEAPF64\[(HEAP32\[[^\]]+\]) >> 3\]`;
const WRITE = new RegExp(`${POINTER} = ([^;\\n]+)`, "g");
const READ = new RegExp(POINTER, "g");

/**
 * The emulator's source, with doubles read and written at their true addresses.
 *
 * @param {string} source
 * @returns {string}
 */
export function alignDoubles(source) {
  return source.replace(COPYING_FUNCTION, (body) =>
    body
      .replace(WRITE, "new DataView(HEAPF64.buffer).setFloat64($1, $2, true)")
      .replace(READ, "new DataView(HEAPF64.buffer).getFloat64($1, true)"),
  );
}
