import { mismatch, suggestion, valueError } from "../ffi/base/errors.ts";
import { setLanguage } from "./environment.ts";

/** How the kit behaves. */
export interface Config {
  /** How long `waitFor` and the `findBy` queries wait, in milliseconds. 5000 by default. */
  timeout: number;
  /** Whether GTK's animations run. They do not by default, so that each ends at once. */
  animations: boolean;
  /** Whether a GLib warning fails the test, as a critical does. By default it is printed. */
  failOnWarnings: boolean;
  /** The language of the app's translations, such as "de". By default "C", that of its source. */
  language: string;
}

export const config: Config = {
  timeout: 5000,
  animations: false,
  failOnWarnings: false,
  language: "C",
};

/** Changes how the kit behaves, for the rest of this test file. */
export function configure(changes: Partial<Config>): void {
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(config, name)) {
      const nearest = suggestion(name, Object.keys(config));
      throw new TypeError(`configure() has no option "${name}".${nearest}`);
    }
    const type = typeof config[name as keyof Config];
    // deno-lint-ignore valid-typeof
    if (typeof value !== type) {
      throw valueError(`configure(): "${name}"`, mismatch(`a ${type}`, value));
    }
  }
  if (changes.language !== undefined) setLanguage(changes.language);
  Object.assign(config, changes);
}
