/** The flags of `deno run` that an app keeps once it is built. */

const KINDS = "all|env|ffi|import|net|read|run|sys|write";
const PERMISSION = new RegExp(
  `^(-[AEINRSW](=.+)?|--(allow|deny|ignore)-(${KINDS})(=.+)?|--unstable-[a-z-]+)$`,
);

export const isPermission = (flag: string): boolean => PERMISSION.test(flag);

/** What the `start` task gives to `deno run`: the flags before the module, and the module. */
export function readStartTask(command: string): { flags: string[]; main?: string } {
  const afterRun = command.match(/\bdeno\s+run\s(.*)/s)?.[1] ?? "";
  const words = (afterRun.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [])
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"))
    // "-RW" is "-R -W".
    .flatMap((word) => /^-[A-Z]+$/.test(word) ? word.match(/\w/g)!.map((one) => `-${one}`) : word);
  const end = words.findIndex((word) => /^[^-].*\.[cm]?[jt]sx?$/.test(word));
  return { flags: end < 0 ? words : words.slice(0, end), main: words[end] };
}

/** The permissions among a task's flags. What only the task's shell or Deno can work out throws. */
export function permissionsAmong(flags: string[]): string[] {
  const permissions = flags.filter(isPermission);
  const unclear = permissions.find((flag) => /[$`]/.test(flag)) ??
    flags.find((flag) => /^(-P|--permission-set)/.test(flag));
  if (unclear) {
    throw new Error(
      `the "start" task has ${unclear}, which a built app cannot take over. ` +
        `List the app's flags as "mullion.permissions", such as ["--allow-ffi", "--allow-read"].`,
    );
  }
  return permissions;
}

/** GTK is reached through FFI, so no app runs without it. */
export function withFfi(permissions: string[]): string[] {
  const hasIt = permissions.some((flag) => ["-A", "--allow-all", "--allow-ffi"].includes(flag));
  return hasIt ? permissions : ["--allow-ffi", ...permissions];
}
