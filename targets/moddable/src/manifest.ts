import { BASE_MANIFEST } from "./sdk-modules";
import type { Module } from "./split";
import { SETUP_MODULES } from "./support";

/** In a folder, since XS resolves `./library.js` only from within one. */
function specifierOf({ name }: Module): string {
  return SETUP_MODULES.includes(name) ? `setup/microcalc-${name}` : `app/${name}`;
}

/** Apart from the main manifest, whose settings would win over the user's own. */
export const SIMULATOR_MANIFEST = "manifest_simulator.json";

const textOf = (manifest: object): string => `${JSON.stringify(manifest, null, 2)}\n`;

/** Gives the simulators an ESP32's stack. Their default is too small for nested calls. */
export function simulatorManifestText(): string {
  const settings = { creation: { stack: 512 } };
  return textOf({ platforms: { lin: settings, mac: settings, win: settings } });
}

export interface ManifestParts {
  modules: Module[];
  /** Paths within the SDK. */
  sdkManifests: string[];
  /** The user's own manifest, as `include` takes it. It comes last, so that its settings win. */
  ownManifest?: string;
  isAsync: boolean;
}

export function manifestText(parts: ManifestParts): string {
  const { modules, sdkManifests, ownManifest, isAsync } = parts;
  const included = [...new Set([BASE_MANIFEST, ...sdkManifests])];
  const manifest = {
    include: [
      ...included.map((path) => `$(MODDABLE)${path}`),
      `./${SIMULATOR_MANIFEST}`,
      ...(ownManifest ? [ownManifest] : []),
    ],
    modules: Object.fromEntries(modules.map((each) => [specifierOf(each), `./${each.name}.js`])),
    preload: modules.filter((each) => each.isPreloaded).map(specifierOf),
    creation: { main: "app/main" },
    defines: isAsync ? { main: { async: 1 } } : undefined,
  };
  return textOf(manifest);
}
