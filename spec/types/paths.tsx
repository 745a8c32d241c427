import { formular, type FieldProps, type Path, type ValueAt } from 'react-formular'
import { assertType, type Equal } from './equal.js'

interface Tree {
  name: string
  parent?: Tree
  children: Tree[]
  owner: { age: number; favourite: Tree }
}

export const inTree: Path<Tree>[] = ['name', 'children.0.children.1.name', 'owner.favourite.owner']
// @ts-expect-error misspelt
export const atTop: Path<Tree> = 'nam'
// @ts-expect-error misspelt
export const inChild: Path<Tree> = 'children.0.nam'
assertType<Equal<ValueAt<Tree, 'children.0.owner.favourite.owner.age'>, number>>()

type Json = string | number | null | Json[] | { [key: string]: Json }
export const inJson: Path<{ extra: Json }> = 'extra.a.0.b'

interface Odd {
  pair: [string, { x: number }]
  byId: Record<string, { on: boolean }>
  pet: { kind: 'cat'; lives: number } | { kind: 'fish' } | null
  file: File
}
export const inOdd: Path<Odd>[] = ['pair.1.x', 'byId.abc.on', 'pet.lives', 'file']
// @ts-expect-error a File is a leaf
export const inFile: Path<Odd> = 'file.name'
assertType<Equal<ValueAt<Odd, 'pair.0'>, string>>()
assertType<Equal<ValueAt<Odd, 'pair.1.x'>, number>>()
assertType<Equal<ValueAt<Odd, 'byId.abc.on'>, boolean>>()
assertType<Equal<ValueAt<Odd, 'pet.lives'>, number | undefined>>()

// 500 leaves, and no two sections of one type.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Large = {
  [S in `s${0 | 1 | 2 | 3 | 4}`]: {
    [G in `${S}g${Digit}`]: { [F in Digit as `${G}f${F}`]: F extends 0 ? number : string }
  }
}

const { withFormField, useForm } = formular<Large>()
const Text = withFormField((_: FieldProps<string>) => null)
const TreeText = formular<Tree>().withFormField((_: FieldProps<string>) => null)

export function Page() {
  const { update } = useForm()
  void update('s4.s4g9.s4g9f0', 1)
  void update({ 's0.s0g0.s0g0f1': 'x' })
  // @ts-expect-error that one is a number
  void update('s4.s4g9.s4g9f0', 'x')
  return [
    <Text field="s2.s2g5.s2g5f7" />,
    // @ts-expect-error misspelt
    <Text field="s2.s2g5.s2g5g7" />,
    <TreeText field="children.0.name" />,
    <TreeText field="children.0.children.1.name" />,
    // @ts-expect-error an age is no text
    <TreeText field="owner.age" />,
  ]
}
