// Serves dist/ on this machine only, on the port in PORT, or else on 8080 or any free one.

import { serve } from "./site.js";

const site = process.env.PORT
  ? await serve({ port: Number(process.env.PORT) })
  : await serve({ port: 8080 }).catch(() => serve());
console.log(`Codeword is at ${site.url} (Ctrl+C stops it)`);
