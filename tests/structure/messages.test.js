// The build refuses a message that is missing. This finds one that is left over.

import assert from "node:assert/strict";
import { basename, dirname } from "node:path/posix";
import { test } from "node:test";

import { FILES, nearest, read, withoutComments } from "./sources.js";

const ENGLISH = "text/en.ftl";

test("every message is used", () => {
  const used = new Set(
    FILES.filter((file) => file.endsWith(".rs")).flatMap((file) => {
      const calls = withoutComments(read(file)).matchAll(/\b(?:label|message|prose|text)!\(\s*"([\w-]+)"/g);
      return [...calls].map(([, id]) => `${nearest(dirname(file), ENGLISH)}: ${id}`);
    }),
  );
  // The menu shows all that is in a lab's `en.menu.ftl`.
  const scripts = FILES.filter((file) => file.endsWith(".ftl") && !basename(file).includes(".menu."));
  const defined = scripts.flatMap((file) => [...read(file).matchAll(/^([a-z][\w-]*) *=/gim)].map(([, id]) => `${dirname(dirname(file))}: ${id}`));
  assert.ok(defined.length > 0);
  assert.deepEqual(defined.filter((message) => !used.has(message)), []);
});

test("every message of the pages that need no program is used", () => {
  const users = ["www/index.html", ...["assemble", "pages"].map((name) => `scripts/build/${name}.js`)].map(read).join();
  const defined = read(`www/${ENGLISH}`).match(/^[a-z][\w-]*(?= *=)/gm);
  assert.deepEqual(defined.filter((id) => !new RegExp(`["{]${id.replace(/^failure-/, "")}["}]`).test(users)), []);
});
