/** Converts between C's and JavaScript's spelling of a name. */

/** `default-width` and `default_width` become `defaultWidth`. */
export function camelCase(name: string): string {
  return name.replace(/[-_]+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `default-width` becomes `DefaultWidth`. */
export function pascalCase(name: string): string {
  return camelCase(`-${name}`);
}

/** `defaultWidth`, `DefaultWidth` and `default_width` become `default-width`. */
export function kebabCase(name: string): string {
  return name.replace(/(?<!^)(?=[A-Z])|_/g, "-").toLowerCase();
}
