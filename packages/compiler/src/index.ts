export { microcalc, microcalc as default, type MicrocalcPlugin } from "./plugin";
