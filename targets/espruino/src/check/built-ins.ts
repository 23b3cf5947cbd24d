import { words } from "../globals";

/** Globals of the language, of Node and of browsers that no Espruino firmware has. */
export const MISSING_GLOBALS: ReadonlySet<string> = words(`
  AggregateError Atomics BigInt BigInt64Array BigUint64Array FinalizationRegistry
  Float16Array Intl Iterator Map Proxy Reflect Set SharedArrayBuffer Symbol
  WeakMap WeakRef WeakSet decodeURI encodeURI escape unescape
  AbortController Buffer TextDecoder TextEncoder URL URLSearchParams WebAssembly __dirname
  __filename clearImmediate document fetch navigator performance queueMicrotask
  requestAnimationFrame self setImmediate structuredClone window
`);

const TYPED_ARRAYS = words(`
  Float32Array Float64Array Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array
  Uint32Array
`);

const MISSING_STATICS = new Map(
  Object.entries({
    Array: "from fromAsync of",
    ArrayBuffer: "isView",
    Date: "UTC",
    Error: "captureStackTrace",
    Math: `acosh asinh atanh cbrt clz32 cosh expm1 f16round fround hypot imul log10 log1p log2 sinh
      sumPrecise tanh trunc`,
    Number: `EPSILON MAX_SAFE_INTEGER MIN_SAFE_INTEGER isFinite isInteger isNaN isSafeInteger
      parseFloat parseInt`,
    Object: `freeze getOwnPropertySymbols groupBy hasOwn is isExtensible isFrozen isSealed
      preventExtensions seal`,
    Promise: "allSettled any race try withResolvers",
    String: "fromCodePoint raw",
    console: "assert clear count dir group groupEnd table time timeEnd",
    process: "argv cwd exit hrtime nextTick stderr stdout",
    ...Object.fromEntries([...TYPED_ARRAYS].map((name) => [name, "BYTES_PER_ELEMENT from of"])),
  }).map(([owner, names]) => [owner, words(names)]),
);

export function isMissingStatic(owner: string, name: string): boolean {
  return MISSING_STATICS.get(owner)?.has(name) ?? false;
}

/** Standard methods that Espruino lacks, with names that nothing else is likely to have. */
export const MISSING_METHODS: ReadonlySet<string> = words(`
  codePointAt copyWithin findLast findLastIndex flatMap isPrototypeOf localeCompare matchAll
  propertyIsEnumerable reduceRight toExponential toLocaleDateString toLocaleString
  toLocaleTimeString toPrecision toReversed toSorted toSpliced trimEnd trimStart
`);

/** The same, with names that a driver's object may well have. */
export const DOUBTFUL_METHODS: ReadonlySet<string> = words(
  "at entries finally flat keys normalize search values with",
);
