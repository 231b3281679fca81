// Stands in for the few functions of @std/assert that the tests use, where JSR is out of reach.

import strict from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass<E extends Error> = abstract new (...args: any[]) => E;

export function assert(condition: unknown, message = ""): asserts condition {
  strict.ok(condition, message || undefined);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  if (message === undefined) strict.deepEqual(actual, expected);
  else strict.deepEqual(actual, expected, `${message}: ${Deno.inspect({ actual, expected })}`);
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): void {
  assert(Object.is(actual, expected), `${message ?? ""} ${Deno.inspect({ actual, expected })}`);
}

export function assertAlmostEquals(actual: number, expected: number, tolerance = 1e-7): void {
  assert(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected} ± ${tolerance}`);
}

export function assertMatch(actual: string, expected: RegExp): void {
  strict.match(actual, expected);
}

export function assertStringIncludes(actual: string, expected: string): void {
  assert(actual.includes(expected), `Expected "${actual}" to contain "${expected}"`);
}

export function assertInstanceOf<T>(
  actual: unknown,
  expected: abstract new (...args: never[]) => T,
): asserts actual is T {
  assert(actual instanceof expected, `${Deno.inspect(actual)} is not a ${expected.name}`);
}

function checked<E extends Error>(error: unknown, type: ErrorClass<E>, includes = ""): E {
  assertInstanceOf(error, type);
  assertStringIncludes(error.message, includes);
  return error;
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  type: ErrorClass<E>,
  includes?: string,
): E {
  try {
    action();
  } catch (error) {
    return checked(error, type, includes);
  }
  return strict.fail("Expected the function to throw");
}

export function assertRejects<E extends Error>(
  action: () => PromiseLike<unknown>,
  type: ErrorClass<E>,
  includes?: string,
): Promise<E> {
  return Promise.resolve(action()).then(
    () => strict.fail("Expected the function to reject"),
    (error) => checked(error, type, includes),
  );
}
