import type { Note } from "./store.ts";

const LONGEST_SUMMARY = 80;

/** A note's first two lines that have something on them. */
export function summarize({ text }: Note): { title: string; preview: string } {
  const [title = "New Note", preview = ""] = text.slice(0, 2000).split("\n")
    .map((line) => [...line.trim()].slice(0, LONGEST_SUMMARY).join("")).filter(Boolean);
  return { title, preview };
}

const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The notes that have every word of the query, whatever the case and the accents. */
export function search(notes: Note[], query: string): Note[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return notes;
  return notes.filter((note) => {
    const text = fold(note.text);
    return words.every((word) => text.includes(word));
  });
}
