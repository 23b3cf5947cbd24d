export { buildForModdable, type ModdableBuildOptions, type ModdableReport } from "./build";
export { flashModdable, type ModdableFlashOptions } from "./flash";
export { findEspIdf, findModdableSdk, type ToolFinding } from "./sdk";
export type { ModdableSize } from "./size";
export { bundleApart } from "./split";
