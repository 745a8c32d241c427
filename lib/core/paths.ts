// The types that work out paths from the type of a form's data. With `any` for data, each is loose.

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

/**
 * Includes `true` for a class instance, such as a dayjs. No type says "class", so this takes a class or an
 * interface that has private members, or a method that returns something. A callback is no sign.
 */
type IsInstance<T> = T extends Record<string, unknown> | readonly unknown[]
  ? never
  : Pick<T, keyof T> extends T
    ? { [K in keyof T]-?: IsMethod<T[K]> }[keyof T]
    : true

type IsMethod<Member> = unknown extends Member
  ? never
  : [Member] extends [(...args: never[]) => NonNullable<unknown> | null]
    ? true
    : never

type Key<K> = K extends string | number ? `${K}` : never

/** What a `*` may stand for: nothing, a row, or a row and also, once in a pattern, an object's key. */
type Star = 'none' | 'rows' | 'any'

/** The paths beneath a value. `Seen` lists the types on the way to it. */
type Beneath<T, S extends Star, Seen extends unknown[]> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : T extends object
      ? true extends (Seen extends [] ? never : IsInstance<T>)
        ? never
        : Members<T, S, Seen>
      : never

/**
 * At a type that recurs, or eight levels down, any further text is accepted: spelling out a
 * recursive type would take exponential time.
 */
type Members<T, S extends Star, Seen extends unknown[]> = true extends
  Recurs<T, Seen> | (Seen['length'] extends 8 ? true : never)
  ? Step<(T extends readonly unknown[] ? `${number}` : Key<keyof T>) | Wildcard<S>, string>
  : T extends readonly (infer Row)[]
    ? Step<`${number}` | Wildcard<S>, Beneath<Row, S, [...Seen, T]>>
    : | { [K in keyof T]-?: Step<Key<K>, Beneath<T[K], S, [...Seen, T]>> }[keyof T]
      | (S extends 'any' ? Step<'*', Beneath<Known<T[keyof T]>, 'rows', [...Seen, T]>> : never)

type Wildcard<S extends Star> = S extends 'none' ? never : '*'

type Step<Head extends string, Rest> = Head | `${Head}.${Rest & string}`

type Known<T> = unknown extends T ? never : T

type Recurs<T, Seen extends unknown[]> = {
  [I in keyof Seen]: [T, keyof T] extends [Seen[I], keyof Seen[I]]
    ? Seen[I] extends T
      ? true
      : never
    : never
}[number]

/** Every path into `Data`, spelt with dots. */
export type Path<Data> = Beneath<Data, 'none', []> & string

/** A path into `Data` that may have a `*` for any row or key. `''` is all of it. */
export type PathPattern<Data> = (Beneath<Data, 'any', []> & string) | ''

/** The patterns inside one value of the data, which unlike the root may be a class instance. */
export type PatternInside<Value> = (Beneath<Value, 'any', [never]> & string) | ''

type Child<T, K extends string> = T extends unknown
  ? K extends keyof T
    ? T[K]
    : T extends readonly (infer Row)[]
      ? Row
      : K extends `${infer N extends number & keyof T}`
        ? T[N]
        : [K, T] extends ['*', object]
          ? T[keyof T]
          : undefined
  : never

/** The type of the value at a path or a pattern. It is `any` where `Path` accepts any further text. */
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

/**
 * `ValueAt`, for the key of a mapped type. A key that ends in any text, as under a `Record`, also
 * matches the paths beneath it, so its value could be anything.
 */
export type ValueUnder<Data, P extends string> = `${P}.x` extends P ? any : ValueAt<Data, P>

/** The paths whose value, when set, is a `Value`. */
export type PathTo<Data, Value> = unknown extends Value
  ? Path<Data>
  : Holding<Data, Path<Data>, Value>

/** Those of the paths or patterns `P` whose value, when set, is a `Value`. */
type Holding<Data, P, Value> = P extends string
  ? NonNullable<ValueAt<Data, P>> extends Value
    ? P
    : never
  : never

export type RowOf<List> = unknown extends List
  ? any
  : List extends readonly (infer Row)[]
    ? Row
    : never

/** The pattern `P`, from the root, of something that lies in `At`. */
export type Join<At extends string, P extends string> = At extends ''
  ? P
  : P extends ''
    ? At
    : `${At}.${P}`

/** What is left of `P` where it leaves the way to `At`. Both end in a dot. */
type Beyond<P, At> = [P, At] extends [`${infer A}.${infer Rest}`, `${infer B}.${infer Way}`]
  ? A extends B | '*'
    ? Beyond<Rest, Way>
    : P
  : P

/** What a rule at `At` reads at `P`: a `*` on the way to `At` is that one row, and any other makes a list. */
export type ValueSeenFrom<Data, P extends string, At extends string> = string extends At
  ? ValueAt<Data, P> | (P extends `${string}*${string}` ? ValueAt<Data, P>[] : never)
  : Beyond<`${P}.`, At extends '' ? '' : `${At}.`> extends `${string}*${string}`
    ? ValueAt<Data, P>[]
    : ValueAt<Data, P>

/** A `Value` for any of the patterns of `Data`. */
export type ByPattern<Data, Value> = unknown extends Data
  ? Readonly<Record<string, Value>>
  : { readonly [P in PathPattern<Data>]?: Value }

/** A `Value` for any of the paths of `Data`, and for `''`. */
export type ByPath<Data, Value> = unknown extends Data
  ? Readonly<Record<string, Value>>
  : { readonly [P in Path<Data> | '']?: Value }

/** By the pattern of each list, a key of its rows, or `null`. */
export type RowKeysOf<Data> = unknown extends Data
  ? Readonly<Record<string, string | null>>
  : {
      readonly [P in Holding<Data, PathPattern<Data>, readonly unknown[]>]?: KeyIn<
        RowOf<ValueUnder<Data, P>>
      > | null
    }

type KeyIn<Row> = unknown extends Row ? string : Row extends object ? keyof Row & string : never

/** New values, by path. */
export type ValuesByPath<Data> = {
  readonly [P in Path<Data> | '']?: ValueUnder<Data, P> | typeof REMOVE
}

/** A path with brackets, such as `hosts["a.b"]`, which these types cannot follow. */
type Bracketed = `${string}[${string}`

/** What a stage may pass on, given what it does pass. Keys that only the run knows are let through. */
export type CheckedPatch<Data, Given> = string extends keyof Given
  ? Given
  : unknown extends Data
    ? Given
    : [Extract<keyof Given, Bracketed>] extends [never]
      ? ValuesByPath<Data>
      : Given

/** Patterns that are checked if they are written out. A `string[]`, which has no known first item, passes. */
export type PatternList<Data> =
  readonly (PathPattern<Data> | Bracketed)[] | (readonly string[] & { readonly 0?: never })

/** `NoInfer`, which TypeScript has only from 5.4. Without a type argument, `Data` stays `any`. */
export type Explicit<Data> = [Data][Data extends unknown ? 0 : never]

/** A value, `REMOVE`, or a function from the present value to the next. */
export type NewValue<Value> = unknown extends Value
  ? ((previous: any) => unknown) | NonNullable<unknown> | null | undefined
  : Value | typeof REMOVE | ((previous: Value) => Value)
