/**
 * The mounted `x.Action`s, and what names them. A plain target gets its type from its action, which
 * may be anywhere in the tree, so both are brought up to date once a commit has placed everything.
 */

import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { fault } from "../../reconciler/react/faults.ts";

/** An action, or something that names one. */
export interface Party {
  /** Gets its mistakes. */
  readonly node: Node;
  /** An action leaves where it no longer belongs, so that another can take its name. */
  withdraw?(): void;
  /** A menu or a widget looks at the actions that it names. */
  resolve?(): void;
  /** An action goes where it belongs. It is last, as GTK warns of a target that does not fit. */
  install?(): void;
}

/** An action, as those that name it see it. */
export interface Declared extends Party {
  /** The application, window or widget that has it, or will. */
  scope(): object | null;
}

const declared = new Map<string, Set<Declared>>();
const referrers = new Map<Party, readonly string[]>();
const due = new Set<Party>();
const changedNames = new Set<string>();
let isScheduled = false;

function catchUp(): void {
  isScheduled = false;
  if (changedNames.size > 0) {
    for (const [party, names] of referrers) {
      if (names.some((name) => changedNames.has(name))) due.add(party);
    }
  }
  const parties = [...due];
  due.clear();
  changedNames.clear();
  for (const step of ["withdraw", "resolve", "install"] as const) {
    for (const party of parties) {
      try {
        if (!party.node.isDisposed) party[step]?.();
      } catch (error) {
        fault(party.node, error);
      }
    }
  }
}

function catchUpSoon({ node }: Party): void {
  if (isScheduled) return;
  isScheduled = true;
  afterPlacement(node.tree.top, catchUp);
  // GTK also moves widgets outside any commit.
  queueMicrotask(catchUp);
}

/** Has a party take its steps at the end of this commit. */
export function schedule(party: Party): void {
  catchUpSoon(party);
  due.add(party);
}

/** Notes that an action has this name, or has changed in a way that shows in what names it. */
export function declare(action: Declared, name: string): void {
  schedule(action);
  declared.set(name, (declared.get(name) ?? new Set()).add(action));
  changedNames.add(name);
}

export function retract(action: Declared, name: string): void {
  catchUpSoon(action);
  due.delete(action);
  declared.get(name)?.delete(action);
  if (declared.get(name)?.size === 0) declared.delete(name);
  changedNames.add(name);
}

export function declaredNames(): string[] {
  return [...declared.keys()];
}

export function declaredAs(name: string): Declared[] {
  return [...declared.get(name) ?? []];
}

/** Has a party resolve whenever an action with one of these names changes. None ends it. */
export function refer(party: Party, names: readonly string[]): void {
  if (names.length > 0) referrers.set(party, names);
  else referrers.delete(party);
}
