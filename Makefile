# Every target installs what it needs, in the user's cache folder: see scripts/tools.sh.
.PHONY: serve dist package test browsers bench fuzz latex reference

# Builds the site quickly, serves it on this machine only, and builds it again after each edit. PORT=9000 chooses the port.
serve:
	@scripts/with.sh rust packages -- node scripts/serve.js

# Builds dist/, which works from any folder of any web host.
dist:
	@scripts/build.sh

# Writes the site as a .zip, and the engine as an npm tarball, into package/.
package: dist
	@rm -rf package
	@scripts/with.sh packages -- node scripts/package.js

# Writes the TypeScript types and docs/labs.md again, from the labs.
reference: dist
	@UPDATE=1 scripts/with.sh rust -- cargo test --test results typescript
	@scripts/with.sh node -- node scripts/reference.js

# Checks format, lint and types, and runs the native, API and browser tests. ONLY="api browser" chooses suites.
test:
	@scripts/with.sh browser -- true & scripts/with.sh rust -- true; wait # The browser downloads while the tools compile.
	@scripts/with.sh rust browser -- node scripts/test.js $(ONLY)

# Runs the main path, and each lab's first page, in Firefox and WebKit. It leaves screenshots in target/screenshots.
browsers:
	@scripts/with.sh rust packages -- node scripts/test.js build firefox webkit

# Runs the benchmarks in benches/. ONLY="size" chooses among them.
bench: dist
	@scripts/with.sh browser -- node scripts/bench.js $(ONLY)

# Fuzzes the readers, decoders and labs. SECONDS=60 chooses the time, and ONLY="source wasm" the targets.
fuzz:
	@fuzz/run.sh $(or $(SECONDS),600) $(ONLY)

# Compiles the LaTeX export of every lab's examples, and leaves the pages in target/latex.
latex:
	@scripts/with.sh rust latex -- scripts/latex.sh
