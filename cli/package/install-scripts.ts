/** The scripts of a tarball. An id and a command need no quoting, and no other text gets in. */

import type { Description } from "../app/description.ts";

const start = ({ id, command }: Description) =>
  String.raw`set -eu
unset CDPATH
umask 022
id=${id}
command=${command}
list=lib/$command/$id.files

fail() { printf '%s\n' "$*" >&2 && exit 1; }
each() { printf '%s\n' "$1" | while IFS= read -r path; do "$2" "$path"; done; }

# renew TOOL FOLDER SUFFIX CACHE. Another app's faulty file must not stop this.
renew() {
  if ls "$2"/*"$3" >/dev/null 2>&1; then "$1" "$2" >/dev/null 2>&1 || true; else rm -f "$2/$4"; fi
}

# These caches are shared by all apps in a prefix.
refresh() {
  case $files in *share/glib-2.0/schemas/*)
    renew glib-compile-schemas share/glib-2.0/schemas .gschema.xml gschemas.compiled ;;
  esac
  renew update-desktop-database share/applications .desktop mimeinfo.cache
  touch -c share/icons/hicolor
}
`;

export const installScript = (app: Description): string =>
  String.raw`#!/bin/sh
# Installs the app under a prefix, or replaces the version that is there.
${start(app)}
[ $# -le 1 ] || set -- --help
prefix=${"${1:-$HOME/.local}"}
case $prefix in
  -*) fail "Usage: install.sh [PREFIX], where the default is ~/.local" ;;
  *[[:cntrl:]]*) fail "The prefix has a control character in its name." ;;
esac
source=$(cd "$(dirname "$0")" && pwd)
files=$(cd "$source" && find bin lib share -type f | sort)
folders=$(cd "$source" && find bin lib share -type d | sort)
mkdir -p "$prefix" && cd "$prefix" && [ -w . ] ||
  fail "Cannot write to $prefix. Use sudo, or name another prefix."
prefix=$PWD

exists() { [ -e "$1" ] || [ -L "$1" ]; }
refuse_foreign() {
  ! exists "$1" || grep -sqxF "$1" "$list" ||
    fail "$prefix/$1 is there already and belongs to something else. Nothing was installed."
}
print_new() { exists "$1" || printf '%s\n' "$1"; }
make_folder() { mkdir -p "$1"; }
copy() { if [ -x "$source/$1" ]; then mode=755; else mode=644; fi; install -m $mode "$source/$1" "$1"; }

each "$files" refuse_foreign
[ ! -f "$list" ] || sh "lib/$command/uninstall.sh" >/dev/null
made=$(each "$folders" print_new | sort -r)
each "$folders" make_folder
printf '%s\n' "$files" "$made" >"$list"
each "$files" copy

# The desktop must find the app whatever its PATH is. Both files quote an argument in one way.
program=$prefix/bin/$command
case $program in
  *[!A-Za-z0-9/._+-]*)
    program="/bin/sh \"$(printf '%s\n' "$program" | sed 's/["${"`"}$\\]/\\&/g; s/\\/\\\\/g')\"" ;;
esac
set_program() {
  [ -f "$1" ] || return 0
  new=$3 awk -v old="Exec=$2" '
    !done && index($0, old) == 1 { $0 = "Exec=" ENVIRON["new"] substr($0, length(old) + 1); done = 1 }
    { print }' "$source/$1" >"$1"
}
set_program "share/applications/$id.desktop" "$command" "$(printf '%s\n' "$program" | sed 's/%/%%/g')"
set_program "share/dbus-1/services/$id.service" "/usr/bin/env $command" "$program"
refresh

printf 'Installed %s\nTo remove it, run %s\n' "$prefix/bin/$command" "$prefix/lib/$command/uninstall.sh"
case :${"${XDG_DATA_HOME:-${HOME-}/.local/share}:${XDG_DATA_DIRS:-/usr/local/share:/usr/share}"}: in
  *:"$prefix"/share:* | *:"$prefix"/share/:*) ;;
  *) printf 'The desktop lists it once XDG_DATA_DIRS has %s\n' "$prefix/share" ;;
esac
`;

export const uninstallScript = (app: Description): string =>
  String.raw`#!/bin/sh
# Removes what install.sh put under the prefix that this file is in.
${start(app)}
cd "$(dirname "$0")/../.."
[ -f "$list" ] || fail "This copy was not installed by install.sh, so just delete its folder."
files=$(cat "$list")
remove_file() { [ ! -f "$1" ] || rm -f "$1"; }
remove_folder() { rmdir "$1" 2>/dev/null || true; }

each "$files" remove_file
rm "$list"
refresh
each "$files" remove_folder
printf 'Removed %s from %s\n' "$command" "$PWD"
`;
