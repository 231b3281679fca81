/** Corrections, as an app would write them, that come with Mullion for libraries that many use. */

const each = (titles: string[], correction: object) =>
  Object.fromEntries(titles.map((title) => [title, correction]));

const GSTREAMER = {
  // A mapping lasts until it is unmapped, and must not outlive what it maps.
  ...each(["gst_buffer_map", "gst_buffer_map_range", "gst_memory_map"], {
    parameters: { info: { pointsInto: "this" } },
  }),
  ...each(["gst_buffer_unmap", "gst_memory_unmap"], { parameters: { info: { effect: "ends" } } }),
  // These iterators hold a reference to what they walk.
  ...each([
    "gst_bin_iterate_all_by_element_factory_name",
    "gst_bin_iterate_all_by_interface",
    "gst_bin_iterate_elements",
    "gst_bin_iterate_recurse",
    "gst_bin_iterate_sinks",
    "gst_bin_iterate_sorted",
    "gst_bin_iterate_sources",
    "gst_element_iterate_pads",
    "gst_element_iterate_sink_pads",
    "gst_element_iterate_src_pads",
  ], { harmless: true }),
  // They say where a buffer lies in its stream, and nothing about its memory.
  ...each(["Buffer.pts", "Buffer.dts", "Buffer.duration", "Buffer.offset", "Buffer.offset_end"], {
    writable: true,
  }),
};

/** By a library's name and version. What an older version lacks is passed over. */
export const KNOWN_CORRECTIONS: ReadonlyMap<string, object> = new Map([["Gst-1.0", GSTREAMER]]);
