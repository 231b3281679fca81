/** The part of ws that Mullion uses. The package has no types of its own. */

export default class Socket {
  static readonly OPEN: number;
  constructor(url: string);
  readonly readyState: number;
  on(event: "open" | "error" | "close", listener: () => void): void;
  on(event: "message", listener: (data: unknown) => void): void;
  send(text: string): void;
  terminate(): void;
}
