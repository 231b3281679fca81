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
  /** Whether the user knows that saving fails. Typing on must not bring the dialog back. */
  const hasToldOfSaving = useRef(false);

  // One for each subject: the reason can differ every time, as it may name a temporary file.
  const tell = (what: string, error: unknown) => {
    const subject = `Could not ${what}.`;
    const problem = `${subject} ${(error as Error).message}`;
    setProblems((all) => all.some((told) => told.startsWith(subject)) ? all : [...all, problem]);
  };
  const attempt = (what: string, action: () => void) => {
    try {
      action();
    } catch (error) {
      tell(what, error);
    }
  };

  /** Returns false if a note could not be saved. It is tried again the next time. */
  const save = ({ isAutomatic = false } = {}) => {
    for (const note of unsaved.values()) {
      try {
        store.save(note);
        unsaved.delete(note.id);
      } catch (error) {
        if (!(isAutomatic && hasToldOfSaving.current)) tell("save a note", error);
      }
    }
    hasToldOfSaving.current = unsaved.size > 0;
    return unsaved.size === 0;
  };
  const confirmDeletion = () => {
    if (!deleted) return;
    unsaved.delete(deleted.id);
    attempt("delete a note", () => store.remove(deleted));
    setDeleted(undefined);
  };

  const onPause = useEffectEvent(() => save({ isAutomatic: true }));
  const onUnmount = useEffectEvent(() => (confirmDeletion(), save()));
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
