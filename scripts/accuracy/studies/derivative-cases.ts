import { casesOf } from "../../../test/support/cases";

export interface Single {
  id: string;
  tag: string;
  vars: string[];
  f: string;
  at: number[];
  expected: { derivatives: number[] };
}

export interface Multi {
  id: string;
  vars: string[];
  f: string;
  at: number[];
  expected: { gradient: number[]; hessian: number[][] };
}

export interface VectorValued {
  id: string;
  vars: string[];
  f: string[];
  at: number[];
  expected: { jacobian: number[][] };
}

export const ORDERS = [1, 2, 3, 4];
export const SINGLES = casesOf<Single>("derivatives", "single");
export const MULTIS = casesOf<Multi>("derivatives", "multi");
export const VECTORS = casesOf<VectorValued>("derivatives", "vector");
