/** A board's room under Espruino 2v29, from the firmware's board definitions. */
export interface EspruinoLimits {
  /** Blocks of RAM for variables, and for code that is not in Storage. */
  blocks: number;
  blockBytes: number;
  /** Flash for Storage files. */
  storageBytes: number;
  /** The firmware saves flash by computing sine, cosine and arctangent with short series. */
  shortTrigonometry: boolean;
}

/** A board's room under Moddable SDK 8.2, from its device manifests. Slots are 16 bytes. */
export interface XsLimits {
  /** What `mcconfig -p` takes. */
  platform: string;
  stackSlots: number;
  /** One pool that stack, slots and chunks share, or a fixed heap for each. */
  memory: { sharedBytes: number } | { heapSlots: number; chunkBytes: number };
}

export interface Board {
  /** What `--board` takes. */
  name: string;
  title: string;
  clockMHz: number;
  ramBytes: number;
  espruino?: EspruinoLimits;
  xs?: XsLimits;
}

const KB = 1024;

function espruino(
  blocks: number,
  blockBytes: number,
  storageKB: number,
  trigonometry: "full" | "short" = "full",
): EspruinoLimits {
  return {
    blocks,
    blockBytes,
    storageBytes: storageKB * KB,
    shortTrigonometry: trigonometry === "short",
  };
}

function board(
  name: string,
  title: string,
  clockMHz: number,
  ramKB: number,
  espruinoLimits: EspruinoLimits,
  xs?: XsLimits,
): Board {
  return { name, title, clockMHz, ramBytes: ramKB * KB, espruino: espruinoLimits, xs };
}

export const BOARDS: readonly Board[] = [
  board("puckjs", "Puck.js", 64, 64, espruino(2630, 13, 40)),
  board("pixljs", "Pixl.js", 64, 64, espruino(2950, 13, 36, "short")),
  board("pico", "Espruino Pico", 84, 96, espruino(5100, 13, 48, "short")),
  board("espruino-wifi", "Espruino WiFi", 100, 128, espruino(8190, 13, 64)),
  board("mdbt42q", "MDBT42Q", 64, 64, espruino(2950, 13, 40)),
  board("joltjs", "Jolt.js", 64, 256, espruino(12000, 14, 400)),
  board("banglejs1", "Bangle.js 1", 64, 64, espruino(2584, 13, 4096, "short")),
  board("banglejs2", "Bangle.js 2", 64, 256, espruino(12000, 14, 8192)),
  board("esp32", "ESP32", 240, 512, espruino(16383, 14, 896), {
    platform: "esp32/nodemcu",
    stackSlots: 512,
    memory: { heapSlots: 4928, chunkBytes: 78848 },
  }),
  board("esp32c3", "ESP32-C3", 160, 400, espruino(4095, 13, 896), {
    platform: "esp32/esp32c3",
    stackSlots: 384,
    memory: { sharedBytes: 94208 },
  }),
  // Only the 512 KB firmware has the short series; assuming them is safe for the 4 MB one too.
  board("esp8266", "ESP8266", 160, 80, espruino(1600, 12, 192, "short"), {
    platform: "esp",
    stackSlots: 256,
    memory: { sharedBytes: 32768 },
  }),
];
