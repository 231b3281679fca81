/** Functions of GLib whose annotations do not say how much memory they read or write. */

import { mismatch, valueError } from "../base/errors.ts";
import { extendClass } from "../classes/builder.ts";
import type * as GLib from "../generated/glib.js";
import { addGuards } from "../marshal/guards.ts";

addGuards(
  /^g_poll$/,
  () => (_descriptor: unknown, count: number) =>
    count > 1 && `it is given one descriptor, so the count must be 0 or 1; got ${count}`,
);

extendClass("GLib.MappedFile", {
  methods: {
    // A mapping has no NUL at its end.
    getContents(this: GLib.MappedFile) {
      const bytes = this.getBytes().getData();
      if (!bytes?.length) return null;
      const end = bytes.indexOf(0);
      return new TextDecoder().decode(end < 0 ? bytes : bytes.subarray(0, end));
    },
  },
});

// C can close an HMAC only once.
const digests = new WeakMap<GLib.Hmac, string>();

extendClass("GLib.Hmac", {
  wrappers: {
    getString: (close: () => string) =>
      function (this: GLib.Hmac) {
        if (!digests.has(this)) digests.set(this, close.call(this));
        return digests.get(this);
      },
  },
  methods: {
    getDigest(this: GLib.Hmac, buffer: unknown) {
      const digest = this.getString().match(/../g)!.map((pair) => parseInt(pair, 16));
      if (buffer instanceof Uint8Array && buffer.length >= digest.length) return buffer.set(digest);
      const problem = mismatch(`a Uint8Array of at least ${digest.length} bytes`, buffer);
      throw valueError('GLib.Hmac.getDigest(): argument "buffer"', problem);
    },
  },
});
