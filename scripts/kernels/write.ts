// Writes the unrolled kernels. They are checked in, and a test fails when they are out of date.
import { writeFileSync } from "node:fs";
import { generateFiles } from "./files";

for (const [path, text] of await generateFiles()) writeFileSync(path, text);
