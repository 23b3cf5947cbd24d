export { type Code, code } from "./arguments";
export { type Call, call, callEach, type Outcome } from "./call";
export type { EngineName, EngineOptions, Finding, Usage } from "./engine";
export { findEngine } from "./engines";
export type { Failure } from "./failure";
export { type Measurement, profile } from "./profile";
export { run } from "./run";
export type { RunResult } from "./execute";
