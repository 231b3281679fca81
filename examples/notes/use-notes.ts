import { useEffect, useEffectEvent, useRef, useState } from "react";
import { newNote, type Note, type Store } from "./store.ts";

const SAVE_DELAY_MS = 400;

/** The notes, newest first. Changes are saved soon after they are made, and on unmount. */
export function useNotes(store: Store) {
  const [loaded] = useState(() => store.load());
  const [notes, setNotes] = useState(loaded.notes);
  const [problems, setProblems] = useState(loaded.problems);
  /** Its file stays until the chance to undo has passed. */
  const [deleted, setDeleted] = useState<Note>();
  const unsaved = useRef(new Map<string, Note>()).current;

  const tell = (problem: string) => setProblems((all) => [...new Set([...all, problem])]);
  const attempt = (what: string, action: () => void) => {
    try {
      action();
    } catch (error) {
      tell(`Could not ${what}. ${(error as Error).message}`);
    }
  };

  /** Returns false if a note could not be saved. It is tried again the next time. */
  const save = () => {
    for (const note of unsaved.values()) {
      attempt("save a note", () => (store.save(note), unsaved.delete(note.id)));
    }
    return unsaved.size === 0;
  };
  const confirmDeletion = () => {
    if (!deleted) return;
    unsaved.delete(deleted.id);
    attempt("delete a note", () => store.remove(deleted));
    setDeleted(undefined);
  };

  const onPause = useEffectEvent(save),
    onUnmount = useEffectEvent(() => (confirmDeletion(), save()));
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => {
    // Not put off by further typing, so that a crash loses a moment's work at most.
    timer.current ??= setTimeout(() => (timer.current = undefined, onPause()), SAVE_DELAY_MS);
  }, [notes]);
  useEffect(() => () => {
    clearTimeout(timer.current);
    timer.current = undefined;
    onUnmount();
  }, []);

  const putFirst = (note: Note) => {
    unsaved.set(note.id, note);
    setNotes((all) => [note, ...all.filter(({ id }) => id !== note.id)]);
    return note;
  };

  return {
    notes,
    deleted,
    problem: problems.at(0),
    attempt,
    dismissProblem: () => setProblems((all) => all.slice(1)),
    save,
    add: (text?: string) => putFirst(newNote(text)),
    edit: (note: Note, text: string) => putFirst({ ...note, text, modified: Date.now() }),
    remove(note: Note) {
      confirmDeletion();
      setDeleted(note);
      setNotes((all) => all.filter(({ id }) => id !== note.id));
    },
    confirmDeletion,
    undoDeletion() {
      if (deleted) setNotes((all) => [...all, deleted].sort((a, b) => b.modified - a.modified));
      setDeleted(undefined);
    },
  };
}
