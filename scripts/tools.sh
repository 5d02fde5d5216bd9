# shellcheck shell=bash
# Finds or installs the tools. Source this from the repository's root, then call a need_ function.
#
# What the user already has is used when it is enough. The rest goes into one cache folder, which
# every clone shares, and onto this shell's PATH alone. The exceptions are the browsers, g++ and
# TeX Live, which come from apt when this is run as root.

CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/codeword"
RUST_VERSION=1.96.0
BINARYEN_VERSION=121
NODE_VERSION=22
OLDEST_NODE=20.19
WASM_TARGET=wasm32-unknown-unknown

say() { echo "$*" >&2; }
stop() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }

# at_least MINIMUM COMMAND: whether the version that the command reports is no older.
at_least() {
  local version
  version=$("$2" --version 2>/dev/null | grep -oE '[0-9]+(\.[0-9]+)*' | sed -n 1p) || return 1
  [ -n "$version" ] && [ "$(printf '%s\n' "$1" "$version" | sort -V | sed -n 1p)" = "$1" ]
}

# cached CHECK FOLDER: whether the check passes, if need be with FOLDER/bin put first on PATH.
cached() {
  "$1" && return
  (PATH="$2/bin:$PATH" && "$1") && export PATH="$2/bin:$PATH"
}

conda_program() { command -v micromamba || command -v mamba || command -v conda; }

# conda_create FOLDER PACKAGE...
conda_create() {
  local folder=$1
  shift
  say "Installing $* in $folder"
  rm -rf "$folder" # Only an interrupted installation can be here.
  mkdir -p "$CACHE"
  CONDA_PKGS_DIRS="$CACHE/conda-packages" CONDA_REGISTER_ENVS=false MAMBA_REGISTER_ENVS=false \
    "$(conda_program)" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@" >&2
}

# cargo_install FOLDER CRATE VERSION [OPTION...]
cargo_install() {
  say "Compiling $2 $3 into $1, which takes a few minutes, once"
  # Unoptimised they compile much sooner, and these tools run only for seconds.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$1" "$2" --version "$3" "${@:4}" 2> >(grep -v 'be sure to add' >&2)
}

has_rust() {
  at_least "$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)" rustc &&
    [ -d "$(rustc --print target-libdir --target $WASM_TARGET)" ] &&
    cargo clippy --version >/dev/null 2>&1 &&
    cargo fmt --version >/dev/null 2>&1
}
has_binaryen() { at_least $BINARYEN_VERSION wasm-opt; }
has_whole_toolchain() { has_rust && has_binaryen; }

locked_bindgen() { sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock; }
has_bindgen() { [ "$(wasm-bindgen --version 2>/dev/null | cut -d ' ' -f 2)" = "$(locked_bindgen)" ]; }

has_node() { at_least $OLDEST_NODE node && has npm; }

# Names all that cannot be installed from here, before anything slow begins.
check_prerequisites() {
  local missing=()
  has "${CC:-cc}" || missing+=("a C compiler, for its linker (build-essential on Debian or Ubuntu; xcode-select --install on macOS)")
  if ! conda_program >/dev/null; then
    has rustup || (cached has_rust "$CACHE/conda-$RUST_VERSION") || missing+=("rustup (https://rustup.rs), or else micromamba")
    (cached has_node "$CACHE/node-$NODE_VERSION") || missing+=("Node.js $OLDEST_NODE or later, with npm (https://nodejs.org), or else micromamba")
  fi
  [ ${#missing[@]} = 0 ] || stop "$(echo "Install this, then run the command again:" && printf '  - %s\n' "${missing[@]}")"
}

rust_from_rustup() {
  # A home of its own leaves the user's toolchains and default as they are.
  local rustup=(env RUSTUP_HOME="$CACHE/rustup" RUSTUP_AUTO_INSTALL=0 rustup) rustc
  if ! rustc=$("${rustup[@]}" which --toolchain $RUST_VERSION rustc 2>/dev/null); then
    say "Installing Rust $RUST_VERSION in $CACHE/rustup"
    "${rustup[@]}" toolchain install $RUST_VERSION --no-self-update --profile minimal \
      --target $WASM_TARGET --component clippy,rustfmt >&2
    rustc=$("${rustup[@]}" which --toolchain $RUST_VERSION rustc)
  fi
  export PATH="${rustc%/*}:$PATH"
}

# binaryen_from_npm FOLDER: Binaryen's own build for Node.js, which is slower but runs anywhere.
binaryen_from_npm() {
  need_node
  say "Installing Binaryen $BINARYEN_VERSION in $1"
  npm install --global --prefix "$1" --no-audit --no-fund --loglevel=error "binaryen@$BINARYEN_VERSION.0.0" >&2
  export PATH="$1/bin:$PATH"
}

# Rust with the wasm target, clippy and rustfmt; wasm-bindgen; and wasm-opt.
need_rust() {
  # Unless this folder is on PATH, cargo prefers the clippy and rustfmt in it to those of its own toolchain.
  export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  check_prerequisites
  local conda="$CACHE/conda-$RUST_VERSION" binaryen="$CACHE/binaryen-$BINARYEN_VERSION" bindgen
  if ! cached has_whole_toolchain "$conda"; then
    if conda_program >/dev/null; then
      conda_create "$conda" rust=$RUST_VERSION rust-std-$WASM_TARGET=$RUST_VERSION binaryen=$BINARYEN_VERSION
      export PATH="$conda/bin:$PATH"
    else
      has_rust || rust_from_rustup
      cached has_binaryen "$binaryen" || binaryen_from_npm "$binaryen"
    fi
  fi
  # The program and the crate must be the very same version.
  bindgen="$CACHE/wasm-bindgen-$(locked_bindgen)"
  cached has_bindgen "$bindgen" || cargo_install "$bindgen" wasm-bindgen-cli "$(locked_bindgen)" --bin wasm-bindgen
  export PATH="$bindgen/bin:$PATH"
}

need_node() {
  local folder="$CACHE/node-$NODE_VERSION"
  cached has_node "$folder" && return
  conda_program >/dev/null || check_prerequisites
  conda_create "$folder" nodejs=$NODE_VERSION
  export PATH="$folder/bin:$PATH"
}

need_packages() {
  need_node
  local installed=node_modules/.installed-lock.json
  cmp -s package-lock.json $installed && return
  say "Installing the npm packages"
  npm ci --no-audit --no-fund --loglevel=error >&2
  cp package-lock.json $installed
}

find_chromium() {
  local name
  for name in chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    # Some systems have a stub by this name that only says how to install the real thing.
    "$name" --version >/dev/null 2>&1 && command -v "$name" && return
  done
}

# from_apt PACKAGE...: fails unless run as root on a system that has apt.
from_apt() {
  [ "$(id -u)" = 0 ] && has apt-get || return 1
  say "Installing $* with apt"
  apt-get update -qq >&2 &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "$@" >/dev/null
}

# apt_or_stop NAME PACKAGE...
apt_or_stop() {
  from_apt "${@:2}" || stop "Install $1, then run this again. On Debian or Ubuntu: sudo apt-get install ${*:2}"
}

# The npm packages and a browser: the one in CHROME, or else Playwright's own.
need_browser() {
  need_packages
  if CHROME=${CHROME:-$(find_chromium || { from_apt chromium fonts-dejavu-core && find_chromium; })}; then
    export CHROME
  else
    export PLAYWRIGHT_BROWSERS_PATH="$CACHE/browsers"
    npx playwright install --only-shell chromium >&2
  fi
}

# The Firefox in FIREFOX, or else one on PATH.
need_firefox() {
  [ -n "${FIREFOX:-}" ] || has firefox || has firefox-esr || apt_or_stop Firefox firefox-esr
  export FIREFOX=${FIREFOX:-$(command -v firefox || command -v firefox-esr)}
}

has_webkit() { has WebKitWebDriver && has Xvfb && has dbus-launch; }

# WebKitGTK's driver and a display for it. This is for Linux only.
need_webkit() { has_webkit || apt_or_stop "WebKitGTK's driver" webkit2gtk-driver xvfb xauth dbus-x11; }

# A C++ compiler, for libFuzzer.
need_cxx() { has "${CXX:-c++}" || apt_or_stop "a C++ compiler" g++; }

has_latex() { has lualatex && kpsewhich luaotfload.sty fontspec.sty tikz.sty booktabs.sty >/dev/null; }

# LuaLaTeX with fontspec, TikZ and the DejaVu fonts.
need_latex() {
  has_latex ||
    apt_or_stop "TeX Live" texlive-luatex texlive-latex-recommended texlive-pictures fonts-dejavu-core fonts-lmodern
}
