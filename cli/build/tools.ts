/** The tools that a build downloads, and as much of their types as it uses. */

// Deno fetches every specifier that it can see in an `import()`, for each app that has Mullion.
const ROLLDOWN = "npm:rolldown@1.5.1";
const REACT_COMPILER = "npm:oxc-transform-react@0.163.0";

/** A node of an ESTree syntax tree. */
export interface Syntax {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  meta?: Syntax;
  object?: Syntax;
  property?: Syntax;
  callee?: Syntax;
  arguments?: Syntax[];
  source?: Syntax;
  body?: Syntax;
  key?: Syntax;
  argument?: Syntax;
  elements?: Syntax[];
  properties?: Syntax[];
  operator?: string;
  left?: Syntax;
  right?: Syntax;
  quasis?: { value: { cooked: string } }[];
}

export interface Edits {
  overwrite(start: number, end: number, text: string): void;
  appendLeft(at: number, text: string): void;
  append(text: string): void;
  hasChanged(): boolean;
  toString(): string;
  generateMap(options: { hires: "boundary" }): { toString(): string };
}

export interface Diagnostic {
  code?: string;
  message: string;
  id?: string;
  loc?: { line: number; column: number };
}

export interface PluginContext {
  resolve(
    specifier: string,
    importer: string,
    options: { kind: string },
  ): Promise<{ id: string } | null>;
}

export interface Source {
  code: string;
  map?: unknown;
  moduleType?: string;
}

type Resolution = { id: string; external?: boolean; packageJsonPath?: string } | null;

export interface Plugin {
  name: string;
  resolveId?(
    this: PluginContext,
    specifier: string,
    importer: string | undefined,
    options: { kind: string },
  ): Resolution | Promise<Resolution>;
  load?(id: string): Source | null;
  transform?(code: string, id: string, meta: { moduleType: string }): Source | null;
}

export interface Rolldown {
  build(options: object): Promise<{ output: { code?: string; moduleIds?: string[] }[] }>;
  RolldownMagicString: new (code: string) => Edits;
  parseSync(file: string, code: string, options: object): { program: Syntax };
}

export async function loadRolldown(): Promise<Rolldown> {
  const utilities = ROLLDOWN.concat("/utils");
  return { ...await import(utilities), ...await import(ROLLDOWN) };
}

export interface ReactCompiler {
  transformSync(file: string, code: string, options: object): Source & { fatal: boolean };
}

export const loadReactCompiler = (): Promise<ReactCompiler> => import(REACT_COMPILER);
