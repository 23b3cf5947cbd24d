export { type BoardFor, boardNamed, findBoard, type Runtime } from "./find";
export { type Board, BOARDS, type EspruinoLimits, type XsLimits } from "./table";
