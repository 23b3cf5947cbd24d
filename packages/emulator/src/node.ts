import { UserError } from "@microcalc/bundler";
import type { Engine } from "./engine";
import { buildModule } from "./module-build";
import { prelude } from "./prelude";

export const node: Engine = {
  title: "Node",
  build: buildModule,
  framePattern: /main\.mjs:(\d+):(\d+)/g,
  launch: async (program, job) => ({
    command: process.execPath,
    args: ["--max-old-space-size=256", "prelude.cjs"],
    files: { "prelude.cjs": prelude("node", job), "main.mjs": program.code },
    residentLimit: 2 ** 30,
  }),
  watchMemory() {
    throw new UserError("Node runs on no board. Use --board with the engine xs or espruino.");
  },
};
