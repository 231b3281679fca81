import { gettext } from "@mullion/ui/i18n";
import { Store } from "./store.ts";

export interface Question {
  heading: string;
  body?: string;
  /** By id. Escape gives the first. */
  responses: Record<string, string>;
  suggested?: string;
  destructive?: string;
  /** Adds an entry. `check` says what is wrong with its text, if anything. */
  entry?: { label: string; text: string; check(text: string): string | null };
}

export interface OpenQuestion extends Question {
  key: number;
  answer(response: string, text: string): void;
}

interface MessagesState {
  /** The first shows, and the others wait. */
  questions: OpenQuestion[];
  toast: { key: number; title: string } | null;
}

let nextKey = 0;

/** What a window has to ask and tell. With these, a command is a plain async function. */
export class Messages extends Store<MessagesState> {
  constructor() {
    super({ questions: [], toast: null });
  }

  ask(question: Question): Promise<{ response: string; text: string }> {
    return new Promise((resolve) => {
      const key = nextKey++;
      const answer = (response: string, text: string) => {
        this.update({ questions: this.state.questions.filter((other) => other.key !== key) });
        resolve({ response, text });
      };
      this.update({ questions: [...this.state.questions, { ...question, key, answer }] });
    });
  }

  toast(title: string): void {
    this.update({ toast: { key: nextKey++, title } });
  }

  showError(heading: string, error: unknown): void {
    this.ask({ heading, body: (error as Error).message, responses: { close: gettext("_Close") } });
  }

  /** Shows what `work` throws under this heading, and tells whether it succeeded. */
  attempt(heading: string, work: () => unknown): boolean {
    try {
      work();
      return true;
    } catch (error) {
      this.showError(heading, error);
      return false;
    }
  }
}
