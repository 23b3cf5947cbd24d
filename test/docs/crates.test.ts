import { expect, test } from "vitest";
import { readPage } from "./snippets";

const mentions = [...readPage("docs/crates.md").matchAll(/`([a-z]+)\.(\w+)`/g)];

test("every name in the table of the Rust crates' features is exported", async () => {
  expect(mentions.length).toBeGreaterThan(0);
  const missing: string[] = [];
  for (const [mention, entry, name] of mentions) {
    const exported = await import(/* @vite-ignore */ `microcalc/${entry}`);
    if (!(name in exported)) missing.push(mention);
  }
  expect(missing).toEqual([]);
});
