/** A mistake of the user's or in a file. Its message names the cure, and needs no stack. */
export class Mistake extends Error {}
