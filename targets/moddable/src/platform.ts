import { existsSync } from "node:fs";
import { join } from "node:path";
import { findBoard } from "@microcalc/boards";
import { UserError } from "@microcalc/bundler";
import { locateSdk } from "./sdk";

export interface Platform {
  title: string;
  /** What `mcconfig -p` takes. */
  name: string;
  family: "esp32" | "esp";
  /** The flash that the SDK sets aside for a program together with XS and the drivers. */
  flashBytes: number;
}

/** From the SDK's default partition table, and its linker script for the ESP8266. */
const FLASH_BYTES = { esp32: 0x3f0000, esp: 0xfeff0 };

function describe(title: string, name: string): Platform {
  const family = name.startsWith("esp32") ? "esp32" : "esp";
  return { title, name, family, flashBytes: FLASH_BYTES[family] };
}

/** A board of ours, or any of the SDK's ESP targets, such as `esp32/moddable_two`. */
export function platformOf(board: string): Platform {
  const [, family, target] = /^(esp32|esp)\/([\w-]+)$/.exec(board) ?? [];
  if (!target) {
    const { title, xs } = findBoard(board, "xs");
    return describe(title, xs.platform);
  }
  const sdk = locateSdk();
  const targets = typeof sdk !== "string" && join(sdk.folder, "build/devices", family, "targets");
  if (targets && existsSync(targets) && !existsSync(join(targets, target))) {
    throw new UserError(
      `Unknown board "${board}". The SDK's boards are the folders in ${targets}.`,
    );
  }
  return describe(board, board);
}
