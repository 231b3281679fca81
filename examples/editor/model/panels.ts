import { Store } from "./store.ts";

interface PanelsState {
  search: "find" | "replace" | null;
  query: string;
  /** Goes up each time that the search entry is to take the focus. */
  searchRequests: number;
  /** Its shell goes on running while it is hidden. */
  hasTerminal: boolean;
  showsTerminal: boolean;
  isInTerminal: boolean;
  dialog: "preferences" | "shortcuts" | "about" | null;
}

/** What is open in a window besides its documents. The session keeps none of it. */
export class Panels extends Store<PanelsState> {
  constructor() {
    super({
      search: null,
      query: "",
      searchRequests: 0,
      hasTerminal: false,
      showsTerminal: false,
      isInTerminal: false,
      dialog: null,
    });
  }

  startSearch(search: "find" | "replace", query = this.state.query): void {
    this.update({ search, query, searchRequests: this.state.searchRequests + 1 });
  }

  toggleTerminal(): void {
    this.update({ hasTerminal: true, showsTerminal: !this.state.showsTerminal });
  }

  closeTerminal(): void {
    this.update({ hasTerminal: false, showsTerminal: false, isInTerminal: false });
  }
}
