export { code } from "microcalc/emulator";
export { casesOf } from "./cases";
export { type Check, type CheckAll, conformance } from "./conformance";
export {
  emulated,
  hasCortexM4,
  hasEspruino,
  hasEspruinoBinary,
  shortMathEspruino,
  type TestEngine,
} from "./engines";
export { expectClose } from "./expect-close";
export { microcalc, startCommand } from "./command";
export { scratch, scratchFile } from "./scratch";
