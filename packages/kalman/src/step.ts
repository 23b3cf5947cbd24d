import type { Status } from "@microcalc/core";
import { NOT_FINITE, OK } from "@microcalc/core/internal";
import type { Filter } from "./types";
import { copy, isFiniteVector } from "./vectors";

/** Claims the scratch. `filter.calls` keeps the value returned until another call claims it. */
export function begin(filter: Filter): number {
  return (filter.calls = (filter.calls + 1) & 0xfffffff);
}

export function swapFactors(filter: Filter): void {
  const { next } = filter;
  filter.next = filter.current;
  filter.current = next;
}

/** Makes the state and factors that a step has built the filter's own, if that state is finite. */
export function commit(filter: Filter): Status {
  if (!isFiniteVector(filter.nextState, filter.states)) return NOT_FINITE;
  copy(filter.state, filter.nextState, filter.states);
  swapFactors(filter);
  return OK;
}
