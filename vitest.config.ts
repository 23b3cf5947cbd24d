import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { workspacePackages } from "./scripts/build/workspace";

// The engines and the Moddable SDK's tools start by touching large heaps, which on a virtual machine
// costs more than their work unless glibc asks for huge pages. Other systems ignore this.
process.env.GLIBC_TUNABLES ??= "glibc.malloc.hugetlb=1";

export default defineConfig({
  resolve: {
    // `@microcalc/NAME` is the source, for unit tests; `microcalc/NAME` is the built package.
    alias: workspacePackages().map(({ name, folder }) => ({
      find: new RegExp(`^@microcalc/${name}(?=/|$)`),
      replacement: `${folder}/src`,
    })),
  },
  test: {
    include: ["{packages,targets}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    server: { deps: { external: [/\/dist\//] } },
    // The bundler's tools take seconds to load, so each worker loads them once.
    isolate: false,
    // One more than the cores, since some tests mostly wait for a board's link or a time limit.
    maxWorkers: availableParallelism() + 1,
    // Bundling is many short jobs that make much garbage: compile early, and collect seldom.
    execArgv: ["--sparkplug", "--max-semi-space-size=64"],
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
