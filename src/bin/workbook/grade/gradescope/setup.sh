#!/usr/bin/env bash
# Gradescope runs this once, to build the grading image. Set AUTOGRADER to try it in another folder.
set -euo pipefail
root="${AUTOGRADER:-/autograder}"
export PATH="$PATH:$HOME/.cargo/bin" WORKBOOK_CACHE="$root/cache"
umask 022

if ! command -v cc >/dev/null || ! command -v curl >/dev/null; then
    apt-get update
    apt-get install -y build-essential curl ca-certificates
fi
if ! command -v cargo >/dev/null; then
    # Not in root's home, so that the compiler too can run as another user.
    export RUSTUP_HOME="$root/rust" CARGO_HOME="$root/cargo" PATH="$PATH:$root/cargo/bin"
    curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs |
        sh -s -- -y --no-modify-path --profile minimal --component clippy,rustfmt --default-toolchain @RUST@
fi

cargo install --locked --debug --force --path "$root/source/course" --bin workbook --root "$root/tools"
export RUSTUP_HOME="${RUSTUP_HOME:-$HOME/.rustup}" CARGO_HOME="${CARGO_HOME:-$HOME/.cargo}"
declare -p PATH WORKBOOK_CACHE RUSTUP_HOME CARGO_HOME >"$root/tools/environment"

# Grading the solutions builds all that a submission will need, and shows that the set-up works.
"$root/tools/bin/workbook" grade "$root/source/course/solutions" \
    --course "$root/source/course.toml" --chapters @CHAPTERS@ --seed @SEED@
