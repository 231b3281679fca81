# Gives what runs on a test desktop a cache in $scratch. Only downloads stay in the user's.
export DENO_DIR=${DENO_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/deno}
export MULLION_CACHE=${MULLION_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/mullion}
export XDG_CACHE_HOME=$scratch/cache
