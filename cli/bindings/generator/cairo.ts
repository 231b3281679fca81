/** Cairo's GIR file lists types and no functions. This adds the functions, as more GIR. */

/**
 * Each call is `name(parameters): Result`, or `name=symbol(…)` where the symbol is not the type's
 * prefix and the name. A parameter is a double unless it says `:Type`, and `>` marks an out
 * parameter. A result with `!` is the caller's to free.
 */
interface Supplement {
  readonly prefix: string;
  /** The names of its doubles, if it is a plain struct. */
  readonly fields?: string;
  readonly statics?: readonly string[];
  readonly methods?: readonly string[];
}

const accessors = (name: string, type = "gdouble") => [
  `get_${name}(): ${type}`,
  `set_${name}(${name}:${type})`,
];

const SUPPLEMENTS: Readonly<Record<string, Supplement>> = {
  Context: {
    prefix: "cairo_",
    statics: ["new=cairo_create(target:Surface): Context!"],
    methods: [
      "get_target(): Surface",
      "save()",
      "restore()",
      "push_group()",
      "push_group_with_content(content:Content)",
      "pop_group(): Pattern!",
      "pop_group_to_source()",
      "show_page()",
      "copy_page()",

      "new_path()",
      "new_sub_path()",
      "close_path()",
      "move_to(x y)",
      "line_to(x y)",
      "curve_to(x1 y1 x2 y2 x3 y3)",
      "rel_move_to(dx dy)",
      "rel_line_to(dx dy)",
      "rel_curve_to(dx1 dy1 dx2 dy2 dx3 dy3)",
      "arc(xc yc radius angle1 angle2)",
      "arc_negative(xc yc radius angle1 angle2)",
      "rectangle(x y width height)",
      "has_current_point(): gboolean",
      "get_current_point(>x >y)",

      "fill()",
      "fill_preserve()",
      "stroke()",
      "stroke_preserve()",
      "clip()",
      "clip_preserve()",
      "reset_clip()",
      "paint()",
      "paint_with_alpha(alpha)",
      "mask(pattern:Pattern)",
      "mask_surface(surface:Surface x y)",
      ...["fill", "stroke", "clip"].map((area) => `in_${area}(x y): gboolean`),
      ...["path", "fill", "stroke", "clip"].map((area) => `${area}_extents(>x1 >y1 >x2 >y2)`),

      ...accessors("source", "Pattern"),
      "set_source_rgb(red green blue)",
      "set_source_rgba(red green blue alpha)",
      "set_source_surface(surface:Surface x y)",
      ...accessors("line_width"),
      ...accessors("line_cap", "LineCap"),
      ...accessors("line_join", "LineJoin"),
      ...accessors("miter_limit"),
      "set_dash(dashes:doubles count:gint offset)",
      "get_dash_count(): gint",
      ...accessors("fill_rule", "FillRule"),
      ...accessors("operator", "Operator"),
      ...accessors("antialias", "Antialias"),
      ...accessors("tolerance"),

      "translate(tx ty)",
      "scale(sx sy)",
      "rotate(angle)",
      "transform(matrix:Matrix)",
      "identity_matrix()",
      "set_matrix(matrix:Matrix)",
      "get_matrix(>matrix:Matrix)",
      "user_to_device(<>x <>y)",
      "user_to_device_distance(<>dx <>dy)",
      "device_to_user(<>x <>y)",
      "device_to_user_distance(<>dx <>dy)",

      "select_font_face(family:utf8 slant:FontSlant weight:FontWeight)",
      "set_font_size(size)",
      "set_font_options(options:FontOptions)",
      "show_text(text:utf8)",
      "text_path(text:utf8)",
      "text_extents(text:utf8 >extents:TextExtents)",
      "font_extents(>extents:FontExtents)",
    ],
  },
  Pattern: {
    prefix: "cairo_pattern_",
    statics: [
      "create_rgb(red green blue): Pattern!",
      "create_rgba(red green blue alpha): Pattern!",
      "create_linear(x0 y0 x1 y1): Pattern!",
      "create_radial(cx0 cy0 radius0 cx1 cy1 radius1): Pattern!",
      "create_for_surface(surface:Surface): Pattern!",
    ],
    methods: [
      "get_type(): PatternType",
      "add_color_stop_rgb(offset red green blue)",
      "add_color_stop_rgba(offset red green blue alpha)",
      ...accessors("extend", "Extend"),
      ...accessors("filter", "Filter"),
      "set_matrix(matrix:Matrix)",
      "get_matrix(>matrix:Matrix)",
    ],
  },
  Surface: {
    prefix: "cairo_surface_",
    statics: [
      "create_image=cairo_image_surface_create(format:Format width:gint height:gint): Surface!",
      "create_from_png=cairo_image_surface_create_from_png(path:filename): Surface!",
      "create_pdf=cairo_pdf_surface_create(path:filename width height): Surface!",
      "create_svg=cairo_svg_surface_create(path:filename width height): Surface!",
    ],
    methods: [
      "create_similar(content:Content width:gint height:gint): Surface!",
      "get_type(): SurfaceType",
      "get_content(): Content",
      "get_format=cairo_image_surface_get_format(): Format",
      "get_width=cairo_image_surface_get_width(): gint",
      "get_height=cairo_image_surface_get_height(): gint",
      "get_stride=cairo_image_surface_get_stride(): gint",
      "set_device_scale(sx sy)",
      "get_device_scale(>sx >sy)",
      "set_size=cairo_pdf_surface_set_size(width height)",
      "show_page()",
      "flush()",
      "finish()",
      "write_to_png(path:filename): Status",
    ],
  },
  Matrix: {
    prefix: "cairo_matrix_",
    fields: "xx yx xy yy x0 y0",
    statics: ["multiply(>result:Matrix a:Matrix b:Matrix)"],
    methods: [
      "translate(tx ty)",
      "scale(sx sy)",
      "rotate(angle)",
      "invert(): Status",
      "transform_point(<>x <>y)",
      "transform_distance(<>dx <>dy)",
    ],
  },
  TextExtents: { prefix: "", fields: "x_bearing y_bearing width height x_advance y_advance" },
  FontExtents: { prefix: "", fields: "ascent descent height max_x_advance max_y_advance" },
  FontOptions: {
    prefix: "cairo_font_options_",
    statics: ["new=cairo_font_options_create(): FontOptions!"],
    methods: [
      ...accessors("antialias", "Antialias"),
      ...accessors("hint_style", "HintStyle"),
      ...accessors("hint_metrics", "HintMetrics"),
    ],
  },
};

function typeXml(type: string, index = 0): string {
  return type === "doubles"
    ? `<array length="${index + 1}"><type name="gdouble"/></array>`
    : `<type name="${type}"/>`;
}

function parameterXml(parameter: string, index: number): string {
  const [, flow, name, type = "gdouble"] = /^(<?>?)(\w+)(?::(\w+))?$/.exec(parameter)!;
  const direction = flow === "<>" ? "inout" : flow === ">" ? "out" : "in";
  const allocates = Number(flow === ">" && type in SUPPLEMENTS);
  return `<parameter name="${name}" direction="${direction}" caller-allocates="${allocates}">` +
    `${typeXml(type, index)}</parameter>`;
}

function callXml(tag: "function" | "method", prefix: string, call: string): string {
  const [, name, symbol = prefix + name, list, result = "none", isOwned] =
    /^(\w+)(?:=(\w+))?\((.*)\)(?:: (\w+)(!)?)?$/.exec(call)!;
  const parameters = list.split(" ").filter(Boolean).map(parameterXml);
  if (tag === "method") parameters.unshift('<instance-parameter name="self"/>');
  return `<${tag} name="${name}" c:identifier="${symbol}">
    <return-value transfer-ownership="${isOwned ? "full" : "none"}">${
    typeXml(result)
  }</return-value>
    <parameters>${parameters.join("")}</parameters></${tag}>`;
}

function membersXml({ prefix, fields, statics = [], methods = [] }: Supplement): string {
  return [
    ...(fields?.split(" ") ?? [])
      .map((name) => `<field name="${name}" writable="1">${typeXml("gdouble")}</field>`),
    ...statics.map((call) => callXml("function", prefix, call)),
    ...methods.map((call) => callXml("method", prefix, call)),
  ].join("");
}

/** The text of Cairo's GIR file, with the functions added. */
export function supplementCairo(gir: string): string {
  // Its one function is a placeholder with the wrong signature.
  let text = gir.replace(/<function .*<\/function>/s, "");
  for (const [name, supplement] of Object.entries(SUPPLEMENTS)) {
    const empty = new RegExp(`(<record name="${name}"[^>]*)/>`);
    if (!empty.test(text)) text = text.replace("</namespace>", `<record name="${name}"/>$&`);
    text = text.replace(empty, `$1>${membersXml(supplement)}</record>`);
  }
  return text;
}
