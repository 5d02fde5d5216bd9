#!/usr/bin/env bash
# Runs a command in the repository's root with the tools that it needs: rust, node, packages, browser, firefox, webkit or latex.
#   scripts/with.sh browser -- npx playwright test links
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/tools.sh

while [ "${1:?Usage: scripts/with.sh TOOL... -- COMMAND}" != -- ]; do
  "need_$1"
  shift
done
exec "${@:2}"
