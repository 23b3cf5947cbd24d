import { createResult } from "microcalc/core";

export function newResult() {
  return createResult();
}

export function echo(value) {
  return value;
}
