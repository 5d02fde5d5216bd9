// Builds dist/: as small and as fast as it can be made.

import { assemble } from "./assemble.js";
import { readCatalogue } from "./catalogue.js";
import { licences } from "./licences.js";
import { PASSES, bound, cargo, modules } from "./programs.js";

// The two chains run side by side, since each has stretches that keep only one core busy.
const [[bare, home], [linked, engine, labs]] = await Promise.all([
  cargo("small", "--package codeword-app").then((built) => Promise.all([bound(built, "bare", PASSES.page), bound(built, "home", PASSES.page)])),
  cargo("release", "--package codeword-modules --package codeword-bindings").then((built) => {
    const catalogue = readCatalogue(built);
    const names = catalogue.then((labs) => labs.flatMap(({ name, practised }) => (practised ? [name, `${name}-practice`] : [name])));
    return Promise.all([names.then((names) => modules(built, [...names, "export", "all"], PASSES.module)), bound(built, "engine", PASSES.engine), catalogue]);
  }),
]);
assemble("dist", { pages: { bare, home }, modules: linked, engine, licences: licences(), labs, address: process.env.SITE_URL || undefined });
