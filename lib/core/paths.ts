import type { REMOVE } from './data/value.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the data of an untyped form */

/** Objects that paths do not go into. Structural, so that it needs no DOM types. */
type Leaf =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly size: number; arrayBuffer(): unknown }
  | ((...args: never[]) => unknown)

type Key<K> = K extends string | number ? `${K}` : never

/**
 * `Seen` lists the types on the way here. At one that recurs, or eight levels down, any further
 * text is accepted: spelling out a recursive type would take exponential time.
 */
type Paths<T, Seen extends unknown[]> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : T extends object
      ? true extends Recurs<T, Seen> | (Seen['length'] extends 8 ? true : never)
        ? `${T extends readonly unknown[] ? number : Key<keyof T>}${'' | `.${string}`}`
        : T extends readonly (infer Row)[]
          ? `${number}` | `${number}.${Paths<Row, [...Seen, T]>}`
          : { [K in keyof T]-?: Key<K> | `${Key<K>}.${Paths<T[K], [...Seen, T]>}` }[keyof T]
      : never

type Recurs<T, Seen extends unknown[]> = {
  [I in keyof Seen]: [T, keyof T] extends [Seen[I], keyof Seen[I]]
    ? Seen[I] extends T
      ? true
      : never
    : never
}[number]

/** Every path into `Data`, spelt with dots. */
export type Path<Data> = Paths<Data, []> & string

type Child<T, K extends string> = T extends unknown
  ? K extends keyof T
    ? T[K]
    : T extends readonly (infer Row)[]
      ? Row
      : K extends `${infer N extends number & keyof T}`
        ? T[N]
        : undefined
  : never

/** The type of the value at a path. It is `any` where `Path` accepts any further text. */
export type ValueAt<Data, P extends string> = unknown extends Data
  ? any
  : P extends ''
    ? Data
    : P extends `${infer Head}.${infer Rest}`
      ? ValueAt<Child<Data, Head>, Rest>
      : string extends P
        ? string extends keyof Data
          ? Data[P & keyof Data]
          : any
        : Child<Data, P>

/** A value, `REMOVE`, or a function from the present value to the next. */
export type NewValue<Value> = unknown extends Value
  ? ((previous: any) => unknown) | NonNullable<unknown> | null | undefined
  : Value | typeof REMOVE | ((previous: Value) => Value)
