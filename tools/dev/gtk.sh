# Runs commands with a recent GTK: the machine's own, or one in a cached Debian 13 root.

# COMMAND:PACKAGE for what the tests and screenshots call.
test_tools=(Xvfb:xvfb xauth:xauth xdotool:xdotool openbox:openbox dbus-run-session:dbus-daemon
  import:imagemagick glib-compile-schemas:libglib2.0-bin git:git)
runtime_packages=("${test_tools[@]#*:}" libgtk-4-1 libadwaita-1-0 adwaita-icon-theme
  librsvg2-common fonts-cantarell fonts-dejavu-core fonts-noto-color-emoji shared-mime-info
  iso-codes ca-certificates)
build_packages=(libgtk-4-dev libadwaita-1-dev libgirepository1.0-dev gir1.2-gtk-4.0 gjs gcc
  libc6-dev pkgconf)

# Prints "recent", "older" or "none".
own_gtk() { deno run --quiet --no-config --allow-ffi tools/dev/own-gtk.ts; }

has_only_older_gtk() { [[ $(own_gtk) == older ]]; }

with_gtk() {
  if [[ $(own_gtk) == recent ]]; then
    [[ $1 == deno && $2 == run ]] || need_commands "${test_tools[@]}"
    "$@"
  else
    need_root debian-13 "${runtime_packages[@]}"
    in_root debian-13 "$@"
  fi
}

# Bindings and benchmarks always use Debian 13, so that their results do not vary by machine.
with_build_tools() {
  need_root debian-13-build "${runtime_packages[@]}" "${build_packages[@]}"
  in_root debian-13-build "$@"
}

need_root() {
  local root=$cache/$1 packages=${*:2}
  need_commands bwrap:bubblewrap
  [[ -f $root/packages && $(<"$root/packages") == "$packages" ]] && return
  install_packages mmdebstrap debian-archive-keyring
  say "Building a Debian 13 root in $root (a minute or two) with: $packages"
  rm -rf "$root" && mkdir -p "$root"
  # Unpacked by this user, so that this user can delete it.
  as_root mmdebstrap --quiet --variant=apt --include="$packages" trixie - |
    tar -x -C "$root" --exclude=./dev --no-same-owner
  touch "$root/etc/hosts"
  echo "$packages" >"$root/packages"
}

in_root() {
  local root=$cache/$1 deno path shared=()
  deno=$(realpath "$(command -v deno)")
  export DENO_DIR=${DENO_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/deno}
  mkdir -p "$DENO_DIR"
  for path in /etc/{resolv.conf,hosts,passwd,group,ssl/certs} /sys; do
    shared+=(--ro-bind-try "$path" "$path")
  done
  for path in /tmp /run "$HOME" "$cache" "$DENO_DIR" "$PWD"; do
    shared+=(--bind-try "$path" "$path")
  done
  bwrap --ro-bind "$root/usr" /usr --ro-bind "$root/etc" /etc --bind "$root/var" /var \
    --symlink usr/bin /bin --symlink usr/sbin /sbin --symlink usr/lib /lib \
    --symlink usr/lib64 /lib64 --dev-bind /dev /dev --bind /proc /proc "${shared[@]}" \
    --ro-bind "$deno" /opt/deno/deno --setenv PATH /opt/deno:/usr/bin:/usr/sbin \
    --die-with-parent --chdir "$PWD" "${@:2}"
}
