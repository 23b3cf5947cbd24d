import { workspacePackages } from "../../scripts/build/workspace";

/** Each device package with the functions that its build exports. */
export async function deviceFunctions(): Promise<{ name: string; functions: string[] }[]> {
  const packages = workspacePackages().filter((pkg) => pkg.isDevice && pkg.entries.length > 0);
  return Promise.all(
    packages.map(async ({ name }) => {
      const exported = await import(new URL(`../../dist/${name}/index.js`, import.meta.url).href);
      return {
        name,
        functions: Object.keys(exported).filter((key) => typeof exported[key] === "function"),
      };
    }),
  );
}
