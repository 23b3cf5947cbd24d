import { execFile } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/build/workspace";

// What `npm run` passes on would make npm take the checkout for the user's project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD|NODE_PATH)/.test(name),
  ),
);

/** A program's standard output. A failure shows all that it printed. */
export function runIn(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((done, fail) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    );
  });
}

export const tool = (name: string) => join(ROOT, "node_modules", ".bin", name);

export async function pack(folder: string, destination: string): Promise<string> {
  const printed = await runIn(folder, "npm", "pack", "--json", "--pack-destination", destination);
  return join(destination, (Object.values(JSON.parse(printed))[0] as any).filename);
}

export const install = (project: string, ...specifiers: string[]) =>
  runIn(project, "npm", "install", "--prefer-offline", ...specifiers);
