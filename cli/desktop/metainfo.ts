/** AppStream's metadata, which software centres show. */

import type { Description, Translations } from "../app/description.ts";
import { lines, oneLine, translationsOf } from "./texts.ts";

type Attributes = Record<string, string | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const escaped = (text: string) => oneLine(text).replace(/[&<>"]/g, (each) => ENTITIES[each]);

/** The lines of an element that holds a text, or the lines of other elements. */
function element(name: string, content: string | string[], attributes: Attributes = {}): string[] {
  const given = Object.entries(attributes)
    .flatMap(([key, value]) => value === undefined ? [] : `${key}="${escaped(value)}"`);
  const tag = [name, ...given].join(" ");
  if (typeof content === "string") return [`<${tag}>${escaped(content)}</${name}>`];
  if (content.length === 0) return [`<${tag}/>`];
  return [`<${tag}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

/** An element that is left out when it has nothing to hold. */
const optional: typeof element = (name, content, attributes) =>
  content.length > 0 ? element(name, content, attributes) : [];

const SCRIPTS: Record<string, string> = { latin: "Latn", cyrillic: "Cyrl", devanagari: "Deva" };

/** "pt-BR" for "pt_BR", and "sr-Latn" for "sr@latin". */
function languageTag(locale: string): string {
  const [name, modifier] = locale.split("@");
  return [name.replace("_", "-"), SCRIPTS[modifier] ?? modifier].filter(Boolean).join("-");
}

/** The part of the id that is a domain: "org.example", or on a forge "io.github.name". */
const developerId = (id: string) => id.replace(/\.[^.]+$/, "").toLowerCase();

export function metainfo(app: Description, translations: Translations): string {
  const localized = (name: string, text: string) => [
    ...element(name, text),
    ...translationsOf(text, translations).flatMap(([language, translated]) =>
      element(name, translated, { "xml:lang": languageTag(language) })
    ),
  ];
  const screenshots = app.screenshots.flatMap(({ url, caption }, index) =>
    element(
      "screenshot",
      [...element("image", url), ...caption ? localized("caption", caption) : []],
      { type: index === 0 ? "default" : undefined },
    )
  );
  const releases = app.releases.flatMap(({ version, date, description }) =>
    element(
      "release",
      optional("description", description.flatMap((paragraph) => element("p", paragraph))),
      { version, date },
    )
  );
  const ratings = Object.entries(app.contentRating ?? {})
    .flatMap(([id, intensity]) => element("content_attribute", intensity, { id }));
  const component = [
    ...element("id", app.id),
    ...element("metadata_license", "CC0-1.0"),
    ...element("project_license", app.license),
    ...localized("name", app.name),
    ...localized("summary", app.summary),
    ...element("description", app.description.flatMap((paragraph) => localized("p", paragraph))),
    ...optional("developer", optional("name", app.developer.name ?? ""), {
      id: developerId(app.id),
    }),
    ...optional("url", app.homepage ?? "", { type: "homepage" }),
    ...element("launchable", `${app.id}.desktop`, { type: "desktop-id" }),
    ...element("provides", [
      ...element("binary", app.command),
      ...app.mimeTypes.flatMap((type) => element("mediatype", type)),
    ]),
    ...optional("screenshots", screenshots),
    ...app.contentRating ? element("content_rating", ratings, { type: "oars-1.1" }) : [],
    ...optional("releases", releases),
  ];
  return lines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...element("component", component, { type: "desktop-application" }),
  ]);
}
