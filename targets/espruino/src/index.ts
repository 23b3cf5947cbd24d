export { buildForEspruino, type EspruinoBuildOptions } from "./build";
