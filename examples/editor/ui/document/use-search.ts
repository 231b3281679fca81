import { useProperty, useSignal } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { useEffect, useEffectEvent, useState } from "react";
import { find, matchPosition } from "../../commands/searching.ts";
import type { Document } from "../../model/document.ts";

export const NO_OPTIONS = { caseSensitive: false, atWordBoundaries: false, regexEnabled: false };

export type SearchOptions = typeof NO_OPTIONS;

/** Highlights a query's matches for as long as it is mounted, and tells how that went. */
export function useSearch(document: Document, query: string, options: SearchOptions) {
  const { search, buffer } = document;
  const count = useProperty(search, "occurrencesCount") ?? 0;
  const regexError = useProperty(search, "regexError");
  const [position, setPosition] = useState(0);
  const cursor = useProperty(buffer, "cursorPosition");
  const hasSelection = useProperty(buffer, "hasSelection");

  useEffect(() => {
    const settings = search.getSettings();
    Object.assign(settings, options, { wrapAround: true, searchText: query });
    return () => settings.setSearchText(null);
  }, [document, search, query, options]);
  // A new query moves the selection, and a change of tab does not.
  const findHere = useEffectEvent(() => find(document, "here"));
  useEffect(() => findHere(), [query, options]);
  useEffect(
    () => setPosition(matchPosition(document)),
    [document, query, options, cursor, hasSelection],
  );
  // This ends each scan, even one that finds as many matches as the last.
  useSignal(search, "notify::occurrences-count", () => setPosition(matchPosition(document)));

  const hasFailed = query !== "" && (count === 0 || Boolean(regexError));
  const place = gettext("{position} of {count}", { position, count });
  const status = query === "" || count < 0 ? "" : position > 0 ? place : String(count);
  return { hasMatches: query !== "" && !hasFailed, hasFailed, status, error: regexError?.message };
}
