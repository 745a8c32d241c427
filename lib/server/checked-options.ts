// Checks the patterns in the options against the type of `current`. A post may have fields that
// `current` lacks, such as a token, so a name that is no path is refused only if it is one slip from one.

import type { PathPattern, RowOf, ValueAt } from '../core/index.js'
import type { ValueUnder } from '../core/host.js'
import type { FieldType } from './options.js'

/** A schema may convert text to any type, and a text may be a day or the address of a file. */
type TypeFor<Value> = unknown extends Value
  ? FieldType
  : [NonNullable<Value>] extends [never]
    ? FieldType
    : 'string' | Fitting<NonNullable<Value>>

type Fitting<Value> = Value extends string
  ? 'date' | 'file'
  : Value extends number
    ? 'number'
    : Value extends boolean
      ? 'boolean'
      : Value extends readonly unknown[]
        ? 'list' | TypeFor<RowOf<Value>>
        : FieldType

/** Whether two words differ in one letter, or by a swap of two. */
type IsSlip<A, B> = [A, B] extends [`${infer X}${infer As}`, `${infer Y}${infer Bs}`]
  ? X extends Y
    ? IsSlip<As, Bs>
    : [As, Bs] extends [`${Y}${infer Rest}`, `${X}${infer Same}`]
      ? Rest extends Same
        ? true
        : false
      : IsLetter<
          (As extends Bs ? X : never) | (As extends B ? X : never) | (Bs extends A ? Y : never)
        >
  : A extends string
    ? `${A}${B & string}` extends `${infer Last}${infer More}`
      ? More extends ''
        ? IsLetter<Last>
        : false
      : false
    : false

/** `line2` is no misspelling of `line1`, nor `_id` of `id`. */
type IsLetter<C extends string> = [Lowercase<C>] extends [Uppercase<C>] ? false : true

/** The keys of `Data` that `Word` may be a misspelling of. */
type KeysLike<Data, Word, Key = KeysOf<Data>> = Key extends Long
  ? true extends IsSlip<Word, Key>
    ? Key
    : never
  : never

/** Three characters or more. Shorter words are all alike. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each `any` but the last is one character
type Long = `${any}${any}${any}${any}`

type KeysOf<Data> = Data extends readonly unknown[]
  ? never
  : Data extends object
    ? keyof Data
    : never

/** The key that was meant where `Name` first leaves the paths of `Data`, or `never`. */
type Meant<Data, Name> = Name extends `${infer Word}.${infer Rest}`
  ? Word extends PathPattern<Data>
    ? Meant<ValueAt<Data, Word>, Rest>
    : KeysLike<Data, Word>
  : string extends Name
    ? never
    : Name extends KeysOf<Data>
      ? never
      : KeysLike<Data, Name>

/** `Fine`, or for a misspelt name a text that no value fits, which the compiler then quotes. */
type Unless<Data, Name, Fine> = unknown extends Data
  ? Fine
  : [Meant<Data, Name>] extends [never]
    ? Fine
    : `${Name & string} is misspelt. Did you mean ${Meant<Data, Name>}?`

type EachUnless<Data, Name> = Name extends string ? Unless<Data, Name, Name> : never

/**
 * The options that name paths. Every parameter is inferred from the call: `Shape` from `current`,
 * by way of a mapped type, so that in a generic function it is the constraint, which can be checked.
 */
export interface CheckedOptions<
  Shape,
  Typed extends string,
  Keyed extends string,
  Secret,
  Ignored,
> {
  current?: { [Key in keyof Shape]: Shape[Key] } | NonNullable<unknown> | null
  types?: { readonly [Name in Typed]?: Unless<Shape, Name, TypeFor<ValueUnder<Shape, Name>>> }
  rowKeys?: {
    readonly [Name in Keyed]?: Unless<Shape, Name, KeyFor<RowOf<ValueUnder<Shape, Name>>>>
  }
  secret?: readonly EachUnless<Shape, Secret>[]
  ignore?: readonly EachUnless<Shape, Ignored>[]
}

/** An empty list says nothing about its rows. */
type KeyFor<Row> = ([KeysOf<Row>] extends [never] ? string : KeysOf<Row> & string) | null

export type Unchecked<Options> = Omit<Options, 'types' | 'rowKeys' | 'secret' | 'ignore'>
