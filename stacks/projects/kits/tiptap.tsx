import { EditorContent, useEditor } from '@tiptap/react'
import StarterKit from '@tiptap/starter-kit'
import { useEffect } from 'react'
import { withFormField, type FieldAttributes } from 'react-formular'

type Props = FieldAttributes & { value: string; onChange(html: string): void; readOnly?: boolean }

function Editor({ value, onChange, readOnly, ...attributes }: Props) {
  const editor = useEditor({
    extensions: [StarterKit],
    content: value,
    onUpdate: ({ editor }) => onChange(editor.isEmpty ? '' : editor.getHTML()),
  })
  useEffect(() => editor.setEditable(!readOnly, false), [editor, readOnly])
  useEffect(() => {
    if (editor.isDestroyed || value === (editor.isEmpty ? '' : editor.getHTML())) return
    editor.commands.setContent(value, { emitUpdate: false })
  }, [editor, value])
  return <EditorContent editor={editor} {...attributes} />
}

export const RichText = withFormField(Editor, { change: 'onChange', locked: 'readOnly' })
