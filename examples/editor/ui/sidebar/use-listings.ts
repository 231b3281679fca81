import { useEffect, useState } from "react";
import { type Entry, listFolder } from "../../files/folders.ts";
import { isMissing } from "../../files/paths.ts";
import { watch } from "../../files/watch.ts";

/** Lists a folder now and after each change, until the function that it returns is called. */
function follow(folder: string, onListed: (entries: Entry[]) => void, onError: OnError) {
  let latest = 0;
  const list = async () => {
    const turn = ++latest;
    const entries = await listFolder(folder).catch((error) => {
      if (!isMissing(error)) onError(error);
      return [];
    });
    if (turn === latest) onListed(entries);
  };
  const stopWatching = watch(folder, list);
  list();
  return () => {
    latest++;
    stopWatching();
  };
}

type OnError = (error: Error) => void;

/** What is in each of these folders, kept up to date. One that is still being read has no entry. */
export function useListings(folders: string[], onError: OnError): ReadonlyMap<string, Entry[]> {
  const [listings, setListings] = useState(new Map<string, Entry[]>());
  const [stops] = useState(new Map<string, () => void>());

  useEffect(() => {
    for (const [folder, stop] of stops) {
      if (folders.includes(folder)) continue;
      stop();
      stops.delete(folder);
    }
    for (const folder of folders.filter((each) => !stops.has(each))) {
      const note = (entries: Entry[]) => setListings((old) => new Map(old).set(folder, entries));
      stops.set(folder, follow(folder, note, onError));
    }
  });
  useEffect(() => () => {
    for (const stop of stops.values()) stop();
    stops.clear();
  }, [stops]);

  return listings;
}
