import { measure, textBlocks, whyNotInRam } from "../size";
import { is, parseEs5 } from "../tree";
import { ANSWER_MILLISECONDS, type Console } from "./console";
import { type Device, reset } from "./device";
import type { Upload } from "./upload";
import { CHUNK_BYTES, sendChunks, verify } from "./transfer";

const BUFFER = "global.$microcalc";
const GROUP_BYTES = 1024;

/**
 * A piece is in RAM twice while it is evaluated, so declared functions go in small groups. The
 * other statements go last and together: no timer must fire between two of them.
 */
function piecesOf(code: string): Buffer[] {
  const groups = [""];
  let statements = "";
  for (const node of parseEs5(code).root.body) {
    const text = `${code.slice(node.start, node.end)}\n`;
    if (!is(node, "FunctionDeclaration")) statements += text;
    else if (groups[0].length + text.length <= GROUP_BYTES) groups[0] += text;
    else groups.unshift(text);
  }
  return [...groups.reverse(), statements].map((text) => Buffer.from(text));
}

export function uploadToRam(console: Console, device: Device, code: string): Upload {
  const pieces = piecesOf(code);
  const longest = Math.max(...pieces.map(({ length }) => length));
  // A string that grows is a chain of blocks, each with a link. The line being typed is one too.
  const spare = textBlocks(longest + 3 * CHUNK_BYTES, device.blockBytes - 3);
  return {
    bytes: pieces.reduce((sum, { length }) => sum + length, 0),
    whyNot: whyNotInRam(measure(code, device.blockBytes), device, spare),
    async write(onSent) {
      await reset(console);
      for (const piece of pieces) {
        await console.evaluate(`${BUFFER}=""`);
        await sendChunks(console, piece, (text) => `void(${BUFFER}+=${text})`, onSent);
        await verify(console, BUFFER, piece);
        if (piece !== pieces.at(-1)) await console.evaluate(`void eval(${BUFFER})`);
      }
    },
    start() {
      // A board runs these hooks only for a saved program.
      const hooks = 'E.emit("init");if(global.onInit)onInit()';
      console.run(`eval([${BUFFER},delete ${BUFFER}][0]);${hooks}`);
      return console.waitFor("true", ANSWER_MILLISECONDS);
    },
  };
}
