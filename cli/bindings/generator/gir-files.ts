/** Reads GIR files, with those that they include. */

import { parseXml, XmlError } from "@rgrove/parse-xml";
import { join } from "node:path";
import { OLDEST_VERSIONS } from "../../../ffi/base/format.ts";
import { Mistake } from "../mistake.ts";
import { readTextFile } from "../text-file.ts";
import { supplementCairo } from "./cairo.ts";
import { GirNode, type NamespaceConfig, NAMESPACES, Repository } from "./gir.ts";
import {
  checkFile,
  checkHierarchy,
  Damage,
  NAMESPACE_NAME,
  NAMESPACE_VERSION,
} from "./gir-checks.ts";
import { cureForMissing, nearestNames, otherVersions } from "./gir-folders.ts";
import { identifier } from "./source.ts";

const GIR_FORMAT = "1.2";
const REINSTALL = "Install or build the file again.";

/** Such as "Gtk-4.0". */
export const idOf = ({ name, version }: NamespaceConfig): string => `${name}-${version}`;

const isShippedId = (id: string) => NAMESPACES.some((config) => idOf(config) === id);

/** What a namespace directly includes, such as "Gtk-4.0". */
export function includesOf(root: GirNode): string[] {
  return root.parent!.all("include").map(({ name, attributes }) => `${name}-${attributes.version}`);
}

/** The version of the library itself, such as "4.18", where its GIR file has it. */
export function releaseOf(root: GirNode): string | undefined {
  const [major, minor] = ["MAJOR_VERSION", "MINOR_VERSION"]
    .map((name) => root.all("constant").find((node) => node.name === name)?.attributes.value);
  return major && minor && `${Number(major)}.${Number(minor)}`;
}

/** Compares two versions. */
export const isBefore = (one: string, other: string): boolean =>
  one.localeCompare(other, "en", { numeric: true }) < 0;

interface GirFile {
  readonly path: string;
  readonly text: string;
}

class Reader {
  /** By id. */
  readonly roots = new Map<string, GirNode>();
  readonly files = new Map<NamespaceConfig, GirFile>();

  constructor(readonly folders: readonly string[]) {}

  /** `includers` are the ids that led to this one, from the one that was asked for. */
  visit(id: string, includers: string[] = []): void {
    if (this.roots.has(id) || includers.includes(id)) return;
    const config = this.#configOf(id, includers);
    const file = this.#find(id, includers);
    this.files.set(config, file);
    const root = parse(file, config);
    for (const other of includesOf(root)) {
      // What Mullion's own namespaces include besides, such as HarfBuzz, has no bindings.
      if (root.isForeign || isShippedId(other)) this.visit(other, [...includers, id]);
    }
    this.roots.set(id, root);
    if (!root.isForeign) return;
    // Those are read after all, for a library that has their types through ours.
    const indirect = [...this.roots.values()].filter(({ isForeign }) => !isForeign)
      .flatMap(includesOf).filter((other) => file.text.includes(`"${other.split("-")[0]}.`));
    for (const other of indirect) this.visit(other, [...includers, id]);
  }

  #configOf(id: string, includers: string[]): NamespaceConfig {
    const [, name = id, version = ""] = /^(.*?)-(.*)$/s.exec(id) ?? [];
    const isName = NAMESPACE_NAME.test(name) && identifier(name) === name;
    if (!isName || !NAMESPACE_VERSION.test(version)) {
      throw new Mistake(
        `Name a library as its GIR file is named, with the version, such as GtkSource-5; got ` +
          `${JSON.stringify(id)}.${nearestNames(id, this.folders)}`,
      );
    }
    // Each becomes a file with its name in lower case.
    const rival = [...NAMESPACES, ...this.files.keys()]
      .find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (!rival) return { name, version, library: `${name}-${version}` };
    if (idOf(rival) === id) return rival;
    const [wanted] = includers;
    const subject = wanted ? `${includers.at(-1)}.gir includes ${id}, which` : id;
    const cure = wanted
      ? `Use a version of ${wanted} that is built on ${idOf(rival)}.` +
        otherVersions(wanted, this.folders)
      : `Use ${idOf(rival)}.`;
    throw new Mistake(`${subject} cannot be in one program with ${idOf(rival)}. ${cure}`);
  }

  #find(id: string, includers: string[]): GirFile {
    for (const folder of this.folders) {
      const path = join(folder, `${id}.gir`);
      const text = readTextFile(path);
      if (text !== undefined) return { path, text };
    }
    const [subject, hint] = includers.length > 0
      ? [`${id}.gir, which ${includers.at(-1)}.gir includes,`, otherVersions(id, this.folders)]
      : [`${id}.gir`, nearestNames(id, this.folders)];
    throw new Mistake(
      `${subject} is not in ${this.folders.join(", ")}.${hint} ${cureForMissing(id)}`,
    );
  }
}

function damaged({ path, text }: GirFile, offset: number, problem: string): Mistake {
  const line = text.slice(0, offset).split("\n").length;
  return new Mistake(`${path}:${line} is damaged: ${problem}. ${REINSTALL}`);
}

function parse(file: GirFile, config: NamespaceConfig): GirNode {
  const text = config.name === "cairo" ? supplementCairo(file.text) : file.text;
  try {
    const repository = new GirNode(parseXml(text, { includeOffsets: true }).root!, config);
    const root = repository.first("namespace");
    if (repository.tag !== "repository" || !root) {
      throw new Damage(repository, "is not a <repository> with a <namespace>");
    }
    checkIdentity(file, root);
    checkFile(repository);
    return root;
  } catch (error) {
    if (error instanceof Damage) throw damaged(file, error.node.offset, error.message);
    if (!(error instanceof XmlError)) throw error;
    throw damaged(file, error.pos, error.message.replace(/ \(line \d.*/s, ""));
  }
}

/** Refuses a file that is not what its name says, or that is too old. */
function checkIdentity({ path }: GirFile, root: GirNode): void {
  const { name, version, library } = root.namespace;
  const format = root.parent!.attributes.version ?? GIR_FORMAT;
  if (isBefore(format, GIR_FORMAT) || !format.startsWith("1.")) {
    throw new Mistake(
      `${path} is in version ${JSON.stringify(format)} of the GIR format, and Mullion reads ` +
        `${GIR_FORMAT}. Use a file from a current gobject-introspection.`,
    );
  }
  const inside = `${root.name}-${root.attributes.version ?? version}`;
  if (inside !== `${name}-${version}`) {
    throw new Mistake(
      `${path} describes ${JSON.stringify(inside)}. A GIR file must have its namespace's name.`,
    );
  }
  const release = releaseOf(root);
  const oldest = library === "gtk" || library === "adw" ? OLDEST_VERSIONS[library] : undefined;
  if (release && oldest && isBefore(release, oldest)) {
    throw new Mistake(
      `${path} is of ${name} ${release}, and Mullion needs ${oldest} or later. Install a newer ` +
        "one, or name its folder with --gir.",
    );
  }
}

/** The namespaces `ids`, such as "Gtk-4.0", and all that they need. Throws a `Mistake`. */
export function readRepository(ids: readonly string[], folders: readonly string[]): Repository {
  const reader = new Reader(folders);
  // Any library's types may come from GObject, whether it says so or not.
  for (const id of ["GObject-2.0", ...ids]) reader.visit(id);
  const repository = new Repository([...reader.roots.values()]);
  try {
    checkHierarchy(repository);
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    throw damaged(reader.files.get(error.node.namespace)!, error.node.offset, error.message);
  }
  return repository;
}
