/** Size checks for the functions that take a buffer without its length. */

import type * as Gdk from "../../generated/gdk.js";
import { addGuards } from "../../marshal/guards.ts";

function checkImage(data: Uint8Array, stride: number, rowSize: number, rows: number) {
  if (stride < rowSize) return `the stride must be at least ${rowSize} bytes; got ${stride}`;
  const size = Number(stride) * rows;
  return data.length < size && `the buffer must have ${size} bytes; got ${data.length}`;
}

addGuards(
  /^gdk_texture_download$/,
  () => (texture: Gdk.Texture, data: Uint8Array, stride: number) =>
    checkImage(data, stride, 4 * texture.getWidth(), texture.getHeight()),
);

// GTK itself checks the stride against the size of the format's pixels.
addGuards(
  /^gdk_texture_downloader_download_into$/,
  () => (downloader: Gdk.TextureDownloader, data: Uint8Array, stride: number) =>
    checkImage(data, stride, 0, downloader.getTexture().getHeight()),
);
