// A server and an oracle for the property spec. Neither uses any of the library's code.

/** Each row has a `tag`, a number that stays with it for good, by which the oracle knows it. */
export function createServer() {
  let count = 0
  const newRow = () => ({ id: ++count, tag: count, name: `part${count}`, qty: '1' })
  const records = [1, 2].map((id) => ({
    id,
    title: `title${id}`,
    note: `On title${id}`,
    rows: [newRow(), newRow(), newRow()],
  }))
  const others = {
    title: (record) => (record.title = `other${++count}`),
    cell: (record, n) =>
      record.rows.length && (record.rows[n % record.rows.length].name = `other${++count}`),
    add: (record, n) => record.rows.splice(n % (record.rows.length + 1), 0, newRow()),
    remove: (record, n) => record.rows.splice(n % (record.rows.length || 1), 1),
    reverse: (record) => record.rows.reverse(),
  }
  return {
    newTag: () => ++count,
    read: (id) => structuredClone(records[id - 1]),
    /** Someone else edits a record. */
    edit: (id, kind, n) => others[kind](records[id - 1], n),
    /** Stores a record, with its title and names in capitals and an id for each new row. */
    save({ id, title, note, rows }) {
      const stored = rows.map((row) => ({
        ...row,
        id: row.id ?? row.tag,
        name: row.name.toUpperCase(),
      }))
      records[id - 1] = { ...records[id - 1], title: title.toUpperCase(), note, rows: stored }
      if (note === undefined) delete records[id - 1].note
      return this.read(id)
    },
  }
}

/** A record's values by cell: `title`, or the tag of a row and the name of a field. */
export const cellsOf = ({ title, rows }) =>
  new Map<string, string>([
    ['title', title],
    ...rows.flatMap(({ tag, name, qty }) => [
      [`${tag}.name`, name],
      [`${tag}.qty`, qty],
    ]),
  ])

export const isValid = (text) => text !== '' && !text.includes('!')

/** Knows what the person has seen and what the server has said, and judges what a submit sends. */
export function createOracle(first) {
  const meant = new Map<string, Set<string>>()
  const past = new Map<string, Set<string>>()
  const add = (sets, cell, value) => sets.set(cell, (sets.get(cell) ?? new Set()).add(value))
  const current = { record: first, answer: undefined }
  /** The last text of each edit that no save, undo or removal has dealt with. */
  const unsaved = new Map<string, string>()
  let undone = false

  const oracle = {
    unsaved,
    saw: (cell, text) => add(meant, cell, text),
    editEnded(cell, text) {
      add(meant, cell, text)
      unsaved.set(cell, text)
    },
    undid() {
      undone = true
      unsaved.clear()
    },
    received(record, as: 'record' | 'answer') {
      current[as] = record
      cellsOf(record).forEach((value, cell) => add(past, cell, value))
    },
    /** Returns what is wrong with the data that `onSubmit` got. */
    faultsOf(data, draft) {
      const faults = []
      const records = [current.record, current.answer].filter(Boolean).map(cellsOf)
      const sent = cellsOf(data)
      if (data.id !== first.id) faults.push(`it is record ${data.id}`)
      if (sent.size !== 1 + 2 * data.rows.length) faults.push('a row is there twice')
      for (const { id, tag } of data.rows)
        if ((id ?? tag) !== tag) faults.push(`row ${tag} has id ${id}`)
      sent.forEach((value, cell) => {
        const isMeant = meant.get(cell)?.has(value) || records.some((it) => it.get(cell) === value)
        // An undo returns to what an earlier record had. So does a row that only the person kept.
        const mayBeOld = undone || !records[0].has(cell)
        if (!isMeant && !(mayBeOld && past.get(cell)?.has(value)))
          faults.push(`${cell} is "${value}"`)
      })
      unsaved.forEach((text, cell) => {
        if ((!draft || isValid(text)) && sent.get(cell) !== text)
          faults.push(`${cell} lost "${text}"`)
      })
      return faults
    },
  }
  oracle.received(first, 'record')
  return oracle
}
