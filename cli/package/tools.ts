/** Runs the system's own tools. */

/** The package of each tool. It has that name on Debian, Fedora and Arch. */
const PACKAGES = { "dpkg-deb": "dpkg", "dpkg-query": "dpkg", gzip: "gzip", tar: "tar" };

export type Tool = keyof typeof PACKAGES;

/** Runs a tool, and gives what it printed. A failure is for the caller to judge. */
export function tryTool(tool: Tool, args: string[], env: Record<string, string> = {}) {
  // Options that a user keeps in the environment would change the package.
  const fixed = { LC_ALL: "C", TAR_OPTIONS: "", GZIP: "" };
  try {
    const result = new Deno.Command(tool, { args, env: { ...fixed, ...env } }).outputSync();
    const [output, errors] = [result.stdout, result.stderr]
      .map((bytes) => new TextDecoder().decode(bytes).trim());
    return { success: result.success, output, errors };
  } catch (cause) {
    if (!(cause instanceof Deno.errors.NotFound)) throw cause;
    throw new Error(`${tool} is not installed. Install the package "${PACKAGES[tool]}".`, {
      cause,
    });
  }
}

export function runTool(...[tool, args, env]: Parameters<typeof tryTool>): void {
  const { success, errors } = tryTool(tool, args, env);
  if (!success) throw new Error(`${tool} failed:\n${errors}`);
}
