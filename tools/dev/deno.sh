# Finds or fetches Deno, and chooses the configuration that this network allows.

oldest_deno=2.9.0
cached_deno=2.9.6

need_deno() {
  export DENO_NO_UPDATE_CHECK=1
  if has deno && at_least "$(deno --version | awk 'NR == 1 { print $2 }')" $oldest_deno; then
    return
  fi
  local folder=$cache/deno-$cached_deno
  [[ -x $folder/deno ]] || fetch_deno "$folder"
  export PATH=$folder:$PATH
}

fetch_deno() {
  local package
  case $(uname -m) in
    x86_64) package=linux-x64-glibc ;;
    aarch64) package=linux-arm64-glibc ;;
    *) fail "Deno has no build for $(uname -m)." ;;
  esac
  need_commands npm:npm
  say "Downloading Deno $cached_deno from npm into $1"
  rm -rf "$1.part" && mkdir -p "$1.part"
  (cd "$1.part" && npm pack --silent "@deno/$package@$cached_deno" >/dev/null)
  tar -xzf "$1.part"/*.tgz -C "$1.part" --strip-components=1 --no-same-owner
  rm "$1.part"/*.tgz
  chmod +x "$1.part/deno"
  mv "$1.part" "$1"
}

# Sets `config` to the flags that let the tests import @std/assert and @std/path.
choose_config() {
  config=()
  if ! timeout 20 deno cache --quiet --no-config jsr:@std/assert@^1 jsr:@std/path@^1 2>/dev/null
  then
    say "JSR is out of reach, so @std/assert and @std/path map to tools/dev/offline."
    sed -E -e 's#"jsr:@std/([a-z]+)@[^"]*"#"./tools/dev/offline/\1.ts"#' \
      -e '1s/\{/{ "lock": false,/' deno.json >deno.offline.$$
    mv deno.offline.$$ deno.offline.json
    config=(--config=deno.offline.json)
  fi
}
