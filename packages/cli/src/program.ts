import { BOARDS } from "@microcalc/boards";
import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import { buildCommand } from "./build";
import { doctorCommand } from "./doctor";
import { flashCommand } from "./flash";
import { initCommand } from "./init";
import { profileCommand } from "./profile";
import { runCommand } from "./run";

function seconds(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (value >= 0) return value;
  throw new InvalidArgumentError("Give a number of seconds, or 0 for no limit.");
}

function boardOption(purpose: string): Option {
  return new Option("--board <name>", `${purpose}: ${BOARDS.map(({ name }) => name).join(", ")}`);
}

function withEspruinoOptions(command: Command): Command {
  return command
    .option("--native-math", "on Espruino, supply and replace no Math function")
    .option("--allow-missing", "on Espruino, only warn of built-ins that it lacks");
}

function baudRate(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, such as 115200.");
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  microcalc ${line}`).join("\n")}`;
}

function engineCommand(program: Command, name: string, boardPurpose: string): Command {
  const engine = new Option("--engine <name>", "xs by default; espruino for a board without XS");
  return withEspruinoOptions(program.command(name))
    .argument("<file>", "a .ts, .js or .mjs file")
    .addOption(engine.choices(["xs", "espruino", "cortex-m4", "node"]))
    .addOption(boardOption(boardPurpose))
    .option("--timeout <seconds>", "time limit: 30 by default, 0 for none", seconds);
}

function targetOption(description: string): Option {
  return new Option("--target <runtime>", description).choices(["espruino", "moddable"]);
}

function targetCommand(program: Command, name: string): Command {
  return withEspruinoOptions(program.command(name))
    .argument("<file>", "a .ts, .js or .mjs file")
    .addOption(targetOption("the board's runtime").makeOptionMandatory())
    .addOption(boardOption("the board to build for"))
    .option("--no-minify", "on Espruino, keep the script readable");
}

export function createProgram(): Command {
  const program = new Command("microcalc")
    .description("Run, measure, build and flash TypeScript maths for microcontrollers.")
    .version(version)
    .showHelpAfterError("Add --help for the usage.")
    .addHelpText("after", examples("run main.ts", "profile filter.ts --engine cortex-m4"));

  program
    .command("init")
    .description("start a project for a board")
    .argument("[folder]", "this folder by default")
    .addOption(boardOption("the board, esp32 by default"))
    .addOption(targetOption("moddable by default; espruino for a board without XS"))
    .addHelpText(
      "after",
      examples("init logger --board puckjs", "init --board esp32 --target espruino"),
    )
    .action(initCommand);

  engineCommand(program, "run", "fail if the program would not fit this board")
    .description("run a program in a real engine on this machine")
    .option("--watch", "run again whenever one of its files changes")
    .addHelpText("after", examples("run main.ts", "run main.ts --engine espruino --board puckjs"))
    .action(runCommand);

  engineCommand(program, "profile", "measure the build for this board")
    .description("measure one call of each function that a file exports")
    .option("--json", "print JSON instead of a table")
    .addHelpText(
      "after",
      examples("profile filter.ts", "profile filter.ts --engine cortex-m4 --json"),
    )
    .action(profileCommand);

  targetCommand(program, "build")
    .description("write one script for Espruino, or a project for the Moddable SDK")
    .requiredOption("-o, --output <path>", "the script's file, or the project's folder")
    .addHelpText(
      "after",
      examples(
        "build main.ts --target espruino --board puckjs -o app.js",
        "build main.ts --target moddable --board esp32 -o app",
      ),
    )
    .action(buildCommand);

  targetCommand(program, "flash")
    .description("build a program and upload it to a board")
    .option(
      "--port <port>",
      "a serial port; on Espruino also a Bluetooth address, ble:NAME or tcp://HOST:PORT",
    )
    .option("--baud <rate>", "on Espruino, the serial port's speed", baudRate)
    .addOption(
      new Option("--ram", "on Espruino, upload to RAM, which a reset clears").conflicts("storage"),
    )
    .option("--storage <name>", "on Espruino, write this Storage file, such as a Bangle.js app's")
    .addHelpText(
      "after",
      examples(
        "flash main.ts --target espruino --board puckjs --port ble:Puck.js",
        "flash app.ts --target espruino --board banglejs2 --port ble:Bangle.js --storage tilt.app.js",
        "flash main.ts --target moddable --board esp32 --port /dev/ttyUSB0",
      ),
    )
    .action(flashCommand);

  program
    .command("doctor")
    .description("say which engines and tools were found, and how to get the rest")
    .action(doctorCommand);

  return program;
}
