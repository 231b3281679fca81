/** C's basic types, as GIR names them. */

import type { GirNode } from "./gir.ts";

const NAMES: Readonly<Record<string, string>> = {
  boolean: "gboolean",
  i8: "gchar gint8",
  u8: "guchar guint8",
  i16: "gshort gint16",
  u16: "gushort guint16 gunichar2",
  i32: "gint gint32 pid_t",
  u32: "guint guint32 uid_t gid_t socklen_t",
  i64: "glong gint64 gssize goffset gintptr time_t off_t",
  u64: "gulong guint64 gsize guintptr dev_t",
  f32: "gfloat",
  f64: "gdouble",
  unichar: "gunichar",
  gtype: "GType",
  utf8: "utf8",
  filename: "filename",
};

/** The name in the symbol tables of each basic type. */
export const BASIC_TYPES: Readonly<Record<string, string>> = Object.setPrototypeOf(
  Object.fromEntries(
    Object.entries(NAMES).flatMap(([basic, names]) =>
      names.split(" ").map((name) => [name, basic])
    ),
  ),
  null,
);

/** How many pointers deep a `<type>` or `<array>` is in C; NaN if GIR does not say. */
export function pointerDepth(type: GirNode): number {
  const cType = type.attributes["c:type"];
  if (!cType) return NaN;
  const hidden = /\bGStrv\b/.test(cType) ? 2 : /\bg(const)?pointer\b/.test(cType) ? 1 : 0;
  return cType.split("*").length - 1 + hidden;
}
