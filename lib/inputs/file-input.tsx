import { useEffect, useReducer } from 'react'
import { membersOf } from './choices.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import { useElement } from './use-element.js'
import { useInput, type Attributes, type InputProps } from './use-input.js'

/** The props of `FileInput`: a field's options, and the attributes of its `<input>`. */
export interface FileInputProps extends InputProps, Attributes<'input', 'type'> {}

/** React cannot control a file input, so this makes it show, and post, the files in the data. */
function show(input: HTMLInputElement, value: unknown) {
  const { File, DataTransfer } = input.ownerDocument.defaultView!
  const files = membersOf(value).filter((file) => file instanceof File)
  const shown = input.files ?? []
  if (files.length === shown.length && files.every((file, i) => file === shown[i])) return
  if (!files.length || !DataTransfer) return void (input.value = '')
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  input.files = transfer.files
}

/**
 * A file picker. Its value is a `File` or `null` or, with `multiple`, always a list.
 *
 * @example
 * <FileInput field="photo" label="Photo" accept="image/*" />
 */
export const FileInput = /* @__PURE__ */ define<HTMLInputElement, FileInputProps>(
  'FileInput',
  function useRender(props, ref) {
    const element = useElement(ref)
    const { value, propose, readOnly, label, attributes } = useInput('FileInput', props)
    // A blocked choice changes no data, and so would cause no render.
    const [answers, countAnswer] = useReducer((count: number) => count + 1, 0)
    useEffect(() => {
      if (element.current) show(element.current, value)
    }, [element, value, answers])

    const control = { ...attributes, disabled: props.disabled || readOnly }
    return (
      <>
        {label}
        <input
          {...control}
          ref={element}
          type="file"
          onChange={(event) => {
            const files = [...(event.target.files ?? [])]
            void propose(props.multiple ? files : (files[0] ?? null))?.then(
              (outcome) => outcome === 'blocked' && countAnswer(),
            )
            props.onChange?.(event)
          }}
        />
        <Marker of={control} says={props.multiple ? 'list:file' : 'file'} />
      </>
    )
  },
)
