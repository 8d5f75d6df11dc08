#!/bin/sh
# Finder runs this in Terminal, in the home folder.

fail() {
  printf '%s\n' "$@" "Press Return to close."
  read -r _
  exit 1
}

cd "$(dirname "$0")" && [ -f bin/paperstreet.mjs ] ||
  fail "This file needs the rest of Paper Street's folder beside it." \
    "Unpack the whole zip file, and double-click this file in the new folder."

# The first Node.js that will do: on the PATH, or from the installer, Homebrew, Volta or nvm.
# Failing that, the first of any version, so that Paper Street can say what is wrong with it.
found=
for node in "$(command -v node)" /usr/local/bin/node /opt/homebrew/bin/node \
  /opt/homebrew/opt/node@*/bin/node /usr/local/opt/node@*/bin/node \
  "$HOME/.volta/bin/node" "${NVM_DIR:-$HOME/.nvm}"/versions/node/*/bin/node; do
  [ -x "$node" ] || continue
  found=${found:-$node}
  if "$node" bin/setup/require-node.mjs >/dev/null 2>&1; then
    found=$node
    break
  fi
done

[ -n "$found" ] ||
  fail "Paper Street needs Node.js, which is free and is not on this computer yet." \
    "Install the version marked LTS from https://nodejs.org/en/download" \
    "Then double-click this file again."

# npm lies beside it.
PATH="$(dirname "$found"):$PATH"
export PATH
"$found" bin/paperstreet.mjs classroom --open "$@" || fail ""
