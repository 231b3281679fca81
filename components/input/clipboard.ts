import { valueError } from "../../ffi/base/errors.ts";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import { carrierType, unload } from "../../ffi/subclass/carrier.ts";
import {
  carriesOneOf,
  checkContent,
  checkContentType,
  type Content,
  type ContentType,
  gtypeOfContent,
  providerOf,
} from "./content.ts";

/** What reading a type gives. */
export type ContentOf<Type> = Type extends StringConstructor ? string
  : Type extends NumberConstructor ? number
  : Type extends BooleanConstructor ? boolean
  : Type extends { readonly prototype: infer Instance } ? Instance
  : unknown;

/** The desktop's clipboard. */
export interface Clipboard {
  /** Copies text, a texture, a colour, a file, an array of files or any object. Null empties it. */
  write(content: Content | null): void;
  /** What it holds, as a type such as `Gdk.Texture`; null if it holds nothing of that type. */
  read<Type extends ContentType>(type: Type): Promise<ContentOf<Type> | null>;
  /** The text that it holds, or null. */
  readText(): Promise<string | null>;
}

const { NOT_FOUND, NOT_SUPPORTED } = Gio.IOErrorEnum;

const native = () => Gdk.Display.getDefault()!.getClipboard();

async function read(type: ContentType): Promise<unknown> {
  const problem = checkContentType(type);
  if (problem) throw valueError("clipboard.read(): the type", problem);
  const source = native(), gtype = gtypeOfContent(type);
  if (gtype === carrierType()) {
    const provider = source.getFormats().containGtype(gtype) && source.getContent();
    if (!provider || !carriesOneOf(provider, [type])) return null;
  }
  // The formats of another program's content are known only later, so there is nothing but to try.
  try {
    return unload(await source.readValueAsync(gtype, GLib.PRIORITY_DEFAULT));
  } catch (error) {
    const isAbsent = error instanceof GLib.Error &&
      [NOT_FOUND, NOT_SUPPORTED].some((code) => error.matches(Gio.IOErrorEnum, code));
    if (isAbsent) return null;
    throw error;
  }
}

/** The desktop's clipboard, in plain values. */
export const clipboard: Clipboard = {
  write(content) {
    const problem = content !== null && checkContent(content);
    if (problem) throw valueError("clipboard.write(): the content", problem);
    native().setContent(content === null ? null : providerOf(content));
  },
  read: read as Clipboard["read"],
  readText: () => read(String) as Promise<string | null>,
};
