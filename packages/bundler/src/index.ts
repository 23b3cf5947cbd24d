export { bundle, type BundleOptions, existingFile, type Source } from "./bundle";
export { isExecutable } from "./executable";
export { formatCount } from "./format-count";
export { minify } from "./minify";
export {
  codeFrame,
  displayPath,
  formatPosition,
  originalPosition,
  type Position,
  type Program,
} from "./position";
export { readSource } from "./read-source";
export { isUserError, UserError } from "./user-error";
export { isLibraryFile, isUserFile } from "./file-kinds";
