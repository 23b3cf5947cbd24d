export { buildForEspruino, type EspruinoBuildOptions } from "./build";
export { type Destination, type EspruinoFlashOptions, flashEspruino } from "./flash";
export { sizeReport, type SizeReport } from "./size";
export { findTools } from "./flash/link";
export { isEspruinoModule } from "./globals";
