/** Strict enough to tell `any` from every other type. */
export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

export declare function assertType<Holds extends true>(): Holds
