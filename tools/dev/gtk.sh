# Runs commands with a recent GTK: the machine's own, or one in a cached Debian 13 root.

# COMMAND:PACKAGE for what screenshots and the tests under X11 call.
x11_tools=(Xvfb:xvfb xauth:xauth xdotool:xdotool openbox:openbox dbus-run-session:dbus-daemon
  import:imagemagick glib-compile-schemas:libglib2.0-bin git:git setxkbmap:x11-xkb-utils)
# The same for the Wayland desktop, and what it needs that is not a command.
wayland_tools=(sway:sway grim:grim gst-launch-1.0:gstreamer1.0-tools)
wayland_packages=(at-spi2-core locales libegl1 libgles2 libgl1-mesa-dri libgtk-4-media-gstreamer
  gstreamer1.0-gl gstreamer1.0-plugins-base)
gtk_packages=(libgtk-4-1 libadwaita-1-0 adwaita-icon-theme librsvg2-common fonts-cantarell
  fonts-dejavu-core fonts-noto-color-emoji shared-mime-info iso-codes ca-certificates)
build_packages=(libgtk-4-dev libadwaita-1-dev libgirepository1.0-dev gir1.2-gtk-4.0 gjs gcc
  libc6-dev pkgconf)
# For tests/toolchain: libraries to bind, and what translates, packages and judges an app.
foreign_packages=(gobject-introspection libcairo2-dev libgtksourceview-5-dev libvte-2.91-gtk4-dev
  libwebkitgtk-6.0-dev libgstreamer1.0-dev gstreamer1.0-plugins-base libportal-gtk4-dev)
shipping_packages=(gettext locales-all desktop-file-utils appstream appstream-compose lintian
  dpkg-dev flatpak flatpak-builder bubblewrap dconf-service dconf-gsettings-backend poppler-utils)
# What every app's .deb depends on. The tests that install one check that it names them all.
clean_packages=(libgtk-4-1 libadwaita-1-0 librsvg2-common)

# Prints "recent", "older" or "none".
own_gtk() { deno run --quiet --no-config --allow-ffi tools/dev/own-gtk.ts; }

has_only_older_gtk() { [[ $(own_gtk) == older ]]; }

# with_gtk NEEDS COMMAND... where NEEDS is "nothing", "x11" or "desktops". On the machine's own GTK
# only that much is installed. There is one root for all three, as a second would cost more.
with_gtk() {
  if [[ $(own_gtk) != recent ]]; then
    need_root debian-13 "${x11_tools[@]#*:}" "${gtk_packages[@]}" \
      "${wayland_tools[@]#*:}" "${wayland_packages[@]}"
    in_root debian-13 "${@:2}"
    return
  fi
  [[ $1 == nothing ]] || need_commands "${x11_tools[@]}"
  if [[ $1 == desktops ]]; then
    need_commands "${wayland_tools[@]}"
    need_packages "${wayland_packages[@]}"
  fi
  "${@:2}"
}

# Bindings, packages and benchmarks always use Debian 13, so that they do not vary by machine.
with_build_tools() {
  need_root debian-13-build "${x11_tools[@]#*:}" "${gtk_packages[@]}" "${build_packages[@]}" \
    "${foreign_packages[@]}" "${shipping_packages[@]}"
  in_root debian-13-build "$@"
}

# with_clean_root COMMAND... gives the command a Debian 13 with no Deno, to install packages in.
with_clean_root() {
  need_root debian-13-clean "${clean_packages[@]}"
  MULLION_CLEAN_ROOT=$cache/debian-13-clean "$@"
}

need_root() {
  local root=$cache/$1 packages=${*:2}
  need_commands bwrap:bubblewrap
  [[ -f $root/packages && $(<"$root/packages") == "$packages" ]] && return
  need_commands mmdebstrap:mmdebstrap
  need_packages debian-archive-keyring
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
