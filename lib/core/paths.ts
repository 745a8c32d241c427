// The types that work out paths from the type of a form's data. With `any` for data, each is loose.

import type { REMOVE } from './data/value.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the data of an untyped form */

/** Objects that paths do not go into. Structural, so that it needs no other package's types. */
type Leaf =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly size: number; arrayBuffer(): unknown } // File and Blob
  | { isSame: Method; toDate: Method } // dayjs and Moment
  | { equals: Method; toISO: Method } // Luxon
  | { eq: Method; toFixed: Method } // decimal.js, big.js and bignumber.js
  | { readonly [Symbol.toStringTag]: string } // Temporal
  | Method

type Method = (...args: never[]) => unknown

/** Only a class can have private members. Methods are no sign of one: a plain object may have them. */
type IsInstance<T> = T extends Record<string, unknown> | readonly unknown[]
  ? false
  : Pick<T, keyof T> extends T
    ? false
    : true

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

/** The type of one row of a list: `RowOf<Line[]>` is `Line`. */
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

/**
 * In a generic function, a check of its type parameter stays undecided, and so refuses everything.
 * This type lets such code through. While `Check` is undecided it is a mapped type with unknown keys,
 * which takes any object. Once decided, it is a type with one optional key that no value shares.
 */
export type IfGeneric<Check> = {
  readonly [Key in [Check] extends [never] ? 'no such key' : 'no such key']?: unknown
}

/**
 * The default of a type parameter `Trust extends IfGeneric<Check>`. The compiler drops a default that
 * does not fit, so `Trust extends Trusted` holds only while `Check` is undecided.
 */
export type Trusted = { trusted: true }

/** Those of the `Names` that cannot be checked: they have brackets, or stand for many texts, as `string` does. */
type Open<Names> = Names extends Bracketed
  ? Names
  : Record<never, never> extends Record<Names & string, true>
    ? Names
    : never

type NoPath<Data, Names> = Exclude<Names, Path<Data> | '' | Open<Names>> & string

/**
 * For each key of `Given` that is no path, a property that the compiler then names as missing. It
 * finds unknown keys by itself only in an object that is written out where its type is known.
 */
export type KnownKeys<Data, Given> = unknown extends Data
  ? unknown
  : Record<`${NoPath<Data, Given extends unknown ? keyof Given : never>} is no path`, never>

/** What a stage may pass on, given what it does pass. Keys that only the run knows are let through. */
export type CheckedPatch<Data, Given, Trust> = Trust extends Trusted
  ? Given
  : string extends keyof Given
    ? Given
    : Record<string, any> & KnownKeys<Data, Given>

/**
 * A list of patterns, of which those that are written out are checked. After an explicit type argument
 * the compiler infers nothing for the call, but it still infers `Name` as it compares `forEach`.
 */
export type PatternList<Data> =
  | readonly PathPattern<Data>[]
  | IfGeneric<Path<Data>>
  | {
      readonly [index: number]: string
      forEach(
        visit: <Name extends string>(
          name: Open<Name> | PathPattern<Data> | IfGeneric<Name>,
        ) => void,
      ): void
    }

/**
 * `NoInfer`, which TypeScript has only from 5.4. Without a type argument, `Data` stays `any`, also in
 * `Parameters<typeof validate>`, where the compiler puts `unknown` in its place.
 */
export type Explicit<Data> = [Data, any][unknown extends Data ? 1 : 0]

/** A value, `REMOVE`, or a function from the present value to the next. */
export type NewValue<Value> = unknown extends Value
  ? ((previous: any) => unknown) | NonNullable<unknown> | null | undefined
  : Value | typeof REMOVE | ((previous: Value) => Value)
