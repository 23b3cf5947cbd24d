import { UserError } from "@microcalc/bundler";
import { type Board, BOARDS } from "./table";

export type Runtime = "espruino" | "xs";

/** A board that is known to run `R`. */
export type BoardFor<R extends Runtime> = Board & Required<Pick<Board, R>>;

const RUNTIME_TITLES: Record<Runtime, string> = { espruino: "Espruino", xs: "Moddable XS" };

/** "Puck.js", "puckjs" and "puck" are one board, and so are "Espruino WiFi" and "wifi". */
function essence(name: string): string {
  return name.toLowerCase().replace(/espruino|js|[\s._-]/g, "");
}

/** The board of that name, whichever runtimes it has. */
export function boardNamed(name: string): Board {
  const wanted = essence(name) === "bangle" ? "bangle1" : essence(name);
  const board = BOARDS.find((each) => essence(each.name) === wanted || each.xs?.platform === name);
  if (board) return board;
  const known = BOARDS.map((each) => each.name).join(", ");
  throw new UserError(`Unknown board "${name}". Choose one of: ${known}.`);
}

/** The board of that name, which must be able to run `runtime`. */
export function findBoard<R extends Runtime>(name: string, runtime: R): BoardFor<R> {
  const board = boardNamed(name);
  if (board[runtime]) return board as BoardFor<R>;
  const able = BOARDS.filter((each) => each[runtime]).map((each) => each.name);
  throw new UserError(
    `${board.title} does not run ${RUNTIME_TITLES[runtime]}. These boards do: ${able.join(", ")}.`,
  );
}
