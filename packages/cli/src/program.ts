import { BOARDS } from "@microcalc/boards";
import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import { doctorCommand } from "./doctor";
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

function nativeMathOption(): Option {
  return new Option("--native-math", "on Espruino, supply and replace no Math function");
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  microcalc ${line}`).join("\n")}`;
}

function engineCommand(program: Command, name: string, boardPurpose: string): Command {
  const engine = new Option("--engine <name>", "xs by default; espruino for a board without XS");
  return program
    .command(name)
    .argument("<file>", "a .ts, .js or .mjs file")
    .addOption(engine.choices(["xs", "espruino", "cortex-m4", "node"]))
    .addOption(boardOption(boardPurpose))
    .option("--timeout <seconds>", "time limit: 30 by default, 0 for none", seconds)
    .addOption(nativeMathOption());
}

export function createProgram(): Command {
  const program = new Command("microcalc")
    .description("Run, measure, build and flash TypeScript maths for microcontrollers.")
    .version(version)
    .showHelpAfterError("Add --help for the usage.")
    .addHelpText("after", examples("run main.ts", "profile filter.ts --engine cortex-m4"));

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

  program
    .command("doctor")
    .description("say which engines and tools were found, and how to get the rest")
    .action(doctorCommand);

  return program;
}
