import { UserError } from "@microcalc/bundler";
import type { Engine, Finding } from "../engine";
import { findProgram } from "../tools";
import { compiledXs, type Recipe } from "./compile";
import { hostFiles, xs } from "./desktop";

const COMPILER = "arm-none-eabi-gcc";
const QEMU = "qemu-system-arm";

const RECIPE: Recipe = {
  name: "xs-cortex-m4",
  platformFile: "cortex-m4.c",
  // A Cortex-M4 has no hardware for doubles.
  compileFlags: ["-O2", "-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=soft"],
  linkFlags: [
    "--specs=rdimon.specs",
    "-nostartfiles",
    "-Wl,--section-start=.vectors=0,--entry=onReset",
    "-lm",
  ],
};

const QEMU_OPTIONS = [
  ["-machine", "mps2-an386"],
  ["-display", "none"],
  ["-monitor", "none"],
  ["-serial", "none"],
  ["-nic", "none"],
  ["-semihosting-config", "enable=on,target=native"],
  // The host turns timer ticks into instructions by this shift.
  ["-icount", "shift=7,sleep=off"],
].flat();

export function findCortexM4(): Finding {
  const missing = [COMPILER, QEMU].filter((name) => !findProgram(name));
  if (missing.length === 0) return { found: true, detail: `${findProgram(QEMU)}` };
  return {
    found: false,
    detail:
      `The Cortex-M4 engine needs ${missing.join(" and ")}. On Debian and Ubuntu: ` +
      "`apt install gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm`.",
  };
}

export const cortexM4: Engine = {
  ...xs,
  title: "XS on Cortex-M4",
  async launch(program, job) {
    const { found, detail } = findCortexM4();
    if (!found) throw new UserError(detail);
    const image = await compiledXs(RECIPE, [COMPILER], job.onMessage);
    return {
      command: QEMU,
      args: [...QEMU_OPTIONS, "-kernel", image],
      files: hostFiles(program, job),
    };
  },
};
