// Builds dist/: as small and as fast as it can be made.

import { assemble } from "./assemble.js";
import { readCatalogue } from "./catalogue.js";
import { licences } from "./licences.js";
import { PASSES, bound, cargo, labNames, modules } from "./programs.js";

// The two chains run side by side, since each has stretches that keep only one core busy.
const [[bare, home], [linked, engine, labs]] = await Promise.all([
  cargo("small", "--package codeword-app").then((built) => Promise.all([bound(built, "bare", PASSES.page), bound(built, "home", PASSES.page)])),
  cargo("release", "--package codeword-modules --package codeword-bindings").then((built) =>
    Promise.all([modules(built, [...labNames(), "export", "all"], PASSES.module), bound(built, "engine", PASSES.engine), readCatalogue(built)]),
  ),
]);
assemble("dist", { pages: { bare, home }, modules: linked, engine, licences: licences(), labs, address: process.env.SITE_URL || undefined });
