// Checks the patterns in the options against the type of `current`. A post may have fields that
// `current` lacks, such as a token, so a name that is no path is refused only if it is one slip from one.

import type { PathPattern, RowOf, ValueAt } from '../core/index.js'
import type { Explicit, IfGeneric, ValueUnder } from '../core/host.js'
import type { FieldParser, FieldType } from './options.js'

/** A schema may convert text to any type, and a text may be a day or the address of a file. */
type TypeFor<Value> = unknown extends Value
  ? FieldType | FieldParser
  : [NonNullable<Value>] extends [never]
    ? FieldType | FieldParser
    : 'string' | Fitting<NonNullable<Value>> | FieldParser<Value | null>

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

/** The keys of `Data` that `Word` may be a misspelling of. `page` is none of `age`: few slip at the start. */
type KeysLike<Data, Word, Key = KeysOf<Data>> = Key extends Long
  ? Initial<Word> extends Initial<Key>
    ? true extends IsSlip<Word, Key>
      ? Key
      : never
    : never
  : never

type Initial<Word> = Word extends `${infer First}${string}` ? Lowercase<First> : ''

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

/** A list without a misspelt name. It works as `PatternList` does, so also with a type argument. */
type Names<Data> =
  | IfGeneric<PathPattern<Data>>
  | {
      // The patterns are for the editor to offer, and keep each name from widening to `string`.
      readonly [index: number]: PathPattern<Data> | (string & NonNullable<unknown>)
      forEach(
        visit: <Name extends string>(name: EachUnless<Data, Name> | IfGeneric<Name>) => void,
      ): void
    }

/** A value as wide as the option allows, as in a constant, says nothing and is trusted. */
type CheckedTypes<Data, Given> = string extends keyof Given
  ? Given
  : {
      readonly [Name in keyof Given]: Unless<
        Data,
        Name,
        [FieldType] extends [Given[Name]] ? Given[Name] : TypeFor<ValueUnder<Data, Name & string>>
      >
    }

type CheckedRowKeys<Data, Given> = string extends keyof Given
  ? Given
  : {
      readonly [Name in keyof Given]: Unless<
        Data,
        Name,
        string extends Given[Name] ? Given[Name] : KeyFor<RowOf<ValueUnder<Data, Name & string>>>
      >
    }

/**
 * The options that name paths. Every parameter is inferred from the call: `Shape` from `current`,
 * by way of a mapped type, so that in a generic function it is the constraint, which can be checked.
 * After a type argument nothing is inferred, so the keys of `types` and `rowKeys` go unchecked.
 */
export interface CheckedOptions<Data, Shape, Types, RowKeys> {
  /** The stored data that the body is applied to. It is never mutated. */
  current?: { [Key in keyof Shape]: Shape[Key] } | NonNullable<unknown> | null | Data
  /**
   * The types of fields, by pattern: `{ 'lines.*.qty': 'number' }`. A `'boolean'` or `'list'` that a
   * form does not post counts as unticked or emptied. For a date or decimal object, give a function
   * that makes one of text: `{ due: dayjs }`.
   */
  types?: CheckedTypes<Shape, Types> | IfGeneric<PathPattern<Shape> | keyof Types>
  /** By the pattern of a list, the field that identifies its rows, or `null`. By default `'id'`. */
  rowKeys?: CheckedRowKeys<Shape, RowKeys> | IfGeneric<PathPattern<Shape> | keyof RowKeys>
  /** Patterns of what stays out of `values`, as password inputs and names with "password" do. */
  secret?: Names<Explicit<unknown extends Shape ? Data : Shape>>
  /** Patterns of what is posted but is no data, such as a CSRF token or a button's name. */
  ignore?: Names<Explicit<unknown extends Shape ? Data : Shape>>
}

export type AnyTypes = Readonly<Partial<Record<string, FieldType | FieldParser>>>
export type AnyRowKeys = Readonly<Partial<Record<string, string | null>>>

/** An empty list says nothing about its rows. */
type KeyFor<Row> = ([KeysOf<Row>] extends [never] ? string : KeysOf<Row> & string) | null

export type Unchecked<Options> = Omit<Options, 'types' | 'rowKeys' | 'secret' | 'ignore'>
