// Runs on every engine, before the program, so it keeps to the ES5 that Espruino takes.
// A record is a JSON array, written in short pieces to spare a small heap: each line starts with
// "@@+", and the last with "@@.". Numbers cross as bits, since engines print them differently.

/**
 * @param {(line: string) => void} writeLine
 * @returns {Record<string, any>}
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the prelude that follows calls it
function __microcalcReporter(writeLine) {
  var PIECE_LENGTH = 200;
  var MAX_DEPTH = 12;
  var float = new Float64Array(1);
  var words = new Int32Array(float.buffer);
  var pending = "";

  /** @param {string} text */
  function put(text) {
    pending += text;
    if (pending.length < PIECE_LENGTH) return;
    writeLine("@@+" + pending);
    pending = "";
  }

  /**
   * @param {string} kind
   * @param {unknown} text
   */
  function putTagged(kind, text) {
    put('["' + kind + '",' + JSON.stringify("" + text) + "]");
  }

  /** @param {any} value */
  function listKind(value) {
    if (Array.isArray(value)) return "Array";
    if (value instanceof Float64Array) return "Float64Array";
    if (value instanceof Float32Array) return "Float32Array";
    if (value instanceof Int32Array) return "Int32Array";
    if (value instanceof Uint32Array) return "Uint32Array";
    if (value instanceof Int16Array) return "Int16Array";
    if (value instanceof Uint16Array) return "Uint16Array";
    if (value instanceof Int8Array) return "Int8Array";
    if (value instanceof Uint8ClampedArray) return "Uint8ClampedArray";
    return value instanceof Uint8Array ? "Uint8Array" : "";
  }

  // On Espruino, a TypeError is no instance of Error.
  /** @param {unknown} value */
  function isError(value) {
    return [Error, TypeError, SyntaxError, ReferenceError].some(function (Type) {
      return value instanceof Type;
    });
  }

  /** @param {any} value */
  function putSimple(value) {
    var type = typeof value;
    if (type === "number") {
      float[0] = value;
      put('"' + words[1] + " " + words[0] + '"');
    } else if (value === null || type === "boolean") put("" + value);
    else if (type === "string" || type === "undefined" || type === "bigint") putTagged(type, value);
    else if (type === "function") putTagged(type, value.name || "");
    else if (type !== "object" || isError(value) || value instanceof RegExp) {
      putTagged("text", value.toString());
    } else if (value instanceof Date) putTagged("text", value.toJSON());
    else return false;
    return true;
  }

  /**
   * @param {any} value
   * @param {unknown[]} parents
   */
  function putValue(value, parents) {
    if (putSimple(value)) return;
    var index;
    for (index = 0; index < parents.length; index++) {
      if (parents[index] === value) return putTagged("text", "[Circular]");
    }
    if (parents.length >= MAX_DEPTH) return putTagged("text", "[Object]");
    var kind = listKind(value);
    var items = value;
    if (typeof Map === "function" && (value instanceof Map || value instanceof Set)) {
      kind = value instanceof Map ? "Map" : "Set";
      items = Array.from(/** @type {Iterable<unknown>} */ (value));
    }
    if (!kind) items = Object.keys(value);
    parents.push(value);
    put('["' + (kind || "Object") + '"');
    for (index = 0; index < items.length; index++) {
      put(kind ? "," : "," + JSON.stringify("" + items[index]) + ",");
      putValue(kind ? items[index] : value[items[index]], parents);
    }
    put("]");
    parents.pop();
  }

  /**
   * @param {string} kind
   * @param {ArrayLike<unknown>} values
   */
  function send(kind, values) {
    // The mark drops what a getter's exception left of an earlier record.
    pending = '@@["' + kind + '"';
    for (var index = 0; index < values.length; index++) {
      put(",");
      putValue(values[index], []);
    }
    writeLine("@@." + pending + "]");
    pending = "";
  }

  /**
   * @param {string} kind
   * @param {any} error
   */
  function sendError(kind, error) {
    send(kind, [error, error && typeof error.stack === "string" ? error.stack : ""]);
  }

  /** @param {string} kind */
  function logger(kind) {
    return function () {
      send(kind, arguments);
    };
  }

  return {
    send: send,
    log: logger("log"),
    warn: logger("warn"),
    /** @param {unknown} error */
    uncaught: function (error) {
      sendError("uncaught", error);
    },
    end: function () {
      send("end", []);
    },
    /**
     * @param {(...args: unknown[]) => unknown} callee
     * @param {unknown[]} args
     */
    call: function (callee, args) {
      try {
        send("returned", [callee.apply(undefined, args)]);
      } catch (error) {
        sendError("threw", error);
      }
    },
    /** @param {Record<string, unknown>} target */
    takeConsole: function (target) {
      target.log = target.info = target.debug = this.log;
      target.warn = target.error = this.warn;
      return target;
    },
  };
}
