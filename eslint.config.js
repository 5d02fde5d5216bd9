import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "test-results/", "package/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { ignores: ["www/**"], languageOptions: { globals: globals.nodeBuiltin } },
  // Browser tests and benchmarks hand functions to the page.
  { files: ["www/**", "src/**", "tests/{browser,other-browsers}/**", "benches/**"], languageOptions: { globals: globals.browser } },
  { files: ["www/**/*worker.js"], languageOptions: { globals: globals.serviceworker } },
];
