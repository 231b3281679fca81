/** Just enough of Wayland's wire protocol to make virtual devices. */

// Deno's own sockets cannot pass a file descriptor, which is how a keymap is sent.
const { symbols: libc } = Deno.dlopen("libc.so.6", {
  socket: { parameters: ["i32", "i32", "i32"], result: "i32" },
  connect: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  sendmsg: { parameters: ["i32", "buffer", "i32"], result: "isize" },
  recv: { parameters: ["i32", "buffer", "usize", "i32"], result: "isize" },
  memfd_create: { parameters: ["buffer", "u32"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  close: { parameters: ["i32"], result: "i32" },
});

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SOL_SOCKET = 1;
const SCM_RIGHTS = 1;
const MSG_WAITALL = 0x100;

const DISPLAY = { id: 1, sync: 0, getRegistry: 1, errorEvent: 0 };
const REGISTRY = { id: 2, bind: 0, globalEvent: 0 };
/** The compositor frees a callback's id as it answers, so one serves for all. */
const CALLBACK_ID = 3;
const HEADER_SIZE = 8;

const cString = (text: string) => new TextEncoder().encode(`${text}\0`);
const addressOf = (data: BufferSource) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(data));

export class Connection {
  readonly #socket = libc.socket(AF_UNIX, SOCK_STREAM, 0);
  /** For each interface on offer, the words that name it in a request to bind it. */
  readonly #globals = new Map<string, number[]>();
  #lastId = CALLBACK_ID;

  constructor(path: string) {
    const address = Uint8Array.of(AF_UNIX, 0, ...cString(path));
    if (libc.connect(this.#socket, address, address.length) !== 0) {
      throw new Error(`There is no compositor at ${path}.`);
    }
    this.request(DISPLAY.id, DISPLAY.getRegistry, [REGISTRY.id]);
    this.roundTrip();
  }

  newId(): number {
    return ++this.#lastId;
  }

  /** Binds the first version of an interface, and gives the new object's id. */
  bind(name: string): number {
    const global = this.#globals.get(name);
    if (!global) throw new Error(`The compositor has no ${name}.`);
    const id = this.newId();
    this.request(REGISTRY.id, REGISTRY.bind, [...global, 1, id]);
    return id;
  }

  /** Sends a request, and with it a file that holds `fileText` if that is given. */
  request(id: number, opcode: number, words: number[] = [], fileText?: string): void {
    const size = HEADER_SIZE + 4 * words.length;
    const message = Uint32Array.of(id, size << 16 | opcode, ...words);
    if (fileText === undefined) return this.#send(message, new Uint32Array());
    const file = libc.memfd_create(cString("attachment"), 0);
    const contents = cString(fileText);
    libc.write(file, contents, BigInt(contents.length));
    // A struct cmsghdr: its 64-bit length of 20 bytes, its level, its type and the descriptor.
    this.#send(message, Uint32Array.of(20, 0, SOL_SOCKET, SCM_RIGHTS, file, 0));
    libc.close(file);
  }

  /** Waits until the compositor has dealt with every request so far. */
  roundTrip(): void {
    this.request(DISPLAY.id, DISPLAY.sync, [CALLBACK_ID]);
    for (;;) {
      const [id, sizeAndOpcode] = this.#receive(HEADER_SIZE);
      const opcode = sizeAndOpcode & 0xffff;
      const body = this.#receive((sizeAndOpcode >>> 16) - HEADER_SIZE);
      const textFrom = (word: number) => new TextDecoder().decode(body.slice(word)).split("\0")[0];
      if (id === CALLBACK_ID) return;
      if (id === DISPLAY.id && opcode === DISPLAY.errorEvent) throw new Error(textFrom(3));
      if (id === REGISTRY.id && opcode === REGISTRY.globalEvent) {
        // A number, the interface's name and, last, its version.
        this.#globals.set(textFrom(2), [...body.slice(0, -1)]);
      }
    }
  }

  #send(message: Uint32Array<ArrayBuffer>, control: Uint32Array<ArrayBuffer>): void {
    const span = (data: BufferSource) => [addressOf(data), BigInt(data.byteLength)];
    const iovec = BigUint64Array.from(span(message));
    const msghdr = BigUint64Array.of(0n, 0n, addressOf(iovec), 1n, ...span(control), 0n);
    if (libc.sendmsg(this.#socket, msghdr, 0) < 0) throw new Error("The compositor has gone.");
  }

  #receive(size: number): Uint32Array {
    const words = new Uint32Array(size / 4);
    if (size > 0 && libc.recv(this.#socket, words, BigInt(size), MSG_WAITALL) < size) {
      throw new Error("The compositor has gone.");
    }
    return words;
  }
}
