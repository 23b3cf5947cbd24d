import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { isExecutable, UserError } from "@microcalc/bundler";

/** Whether a tool is there. `detail` says where, or else how to get it. */
export interface ToolFinding {
  found: boolean;
  detail: string;
}

export interface Sdk {
  folder: string;
  /** The folder of `mcconfig`. */
  tools: string;
}

const IS_WINDOWS = process.platform === "win32";
const HOST = IS_WINDOWS ? "win" : process.platform === "darwin" ? "mac" : "lin";

/** The SDK, or what to do about its absence. */
export function locateSdk(): Sdk | string {
  const named = process.env.MODDABLE;
  const advice = 'Install the Moddable SDK with "npx xs-dev setup", then open a new terminal.';
  if (!named) return `MODDABLE is not set. ${advice}`;
  const folder = resolve(named);
  if (!existsSync(folder)) return `MODDABLE names ${folder}, which does not exist. ${advice}`;
  const built = ["release", "debug"].map((goal) => join(folder, "build", "bin", HOST, goal));
  const tools = [...(process.env.PATH ?? "").split(delimiter).filter(Boolean), ...built].find(
    (each) => isExecutable(join(each, IS_WINDOWS ? "mcconfig.bat" : "mcconfig")),
  );
  if (tools) return { folder, tools: resolve(tools) };
  return `mcconfig is neither on PATH nor built in ${folder}. ${advice}`;
}

export function requireSdk(): Sdk {
  const sdk = locateSdk();
  if (typeof sdk === "string") throw new UserError(sdk);
  return sdk;
}

/** A tool's program and first arguments. Windows has batch files, which would need a shell. */
export function commandOf({ tools }: Sdk, tool: "mcconfig" | "mcpack" | "xsc"): string[] {
  if (!IS_WINDOWS) return [join(tools, tool)];
  return tool === "xsc" ? [join(tools, "xsc.exe")] : [join(tools, "tools.exe"), tool];
}

/** The SDK's makefiles call its tools by name. */
export function environmentOf({ folder, tools }: Sdk): NodeJS.ProcessEnv {
  return { ...process.env, MODDABLE: folder, PATH: tools + delimiter + (process.env.PATH ?? "") };
}

/** Looks for the Moddable SDK, through `MODDABLE`, and for its built tools. */
export function findModdableSdk(): ToolFinding {
  const sdk = locateSdk();
  if (typeof sdk === "string") return { found: false, detail: sdk };
  return { found: true, detail: sdk.folder };
}

/** Looks for ESP-IDF, through `IDF_PATH`. Flashing an ESP32 needs it. */
export function findEspIdf(): ToolFinding {
  const folder = process.env.IDF_PATH;
  if (folder && existsSync(folder)) return { found: true, detail: folder };
  const cause = folder ? `IDF_PATH names ${folder}, which does not exist` : "IDF_PATH is not set";
  const advice =
    'Install ESP-IDF with "npx xs-dev setup --device esp32", then open a new terminal.';
  return { found: false, detail: `${cause}. ${advice}` };
}

/** Looks for the ESP8266's tools where `mcconfig` does. */
export function findEsp8266Tools(): ToolFinding {
  const { ESP_BASE, BASE_DIR } = process.env;
  const folder = IS_WINDOWS
    ? join(BASE_DIR ?? homedir(), "esp")
    : (ESP_BASE ?? join(homedir(), "esp"));
  if (existsSync(folder)) return { found: true, detail: folder };
  const advice = 'Install them with "npx xs-dev setup --device esp8266", then open a new terminal.';
  return { found: false, detail: `The ESP8266's tools are not in ${folder}. ${advice}` };
}
