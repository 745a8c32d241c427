/**
 * The bytes of JavaScript data that a page can still reach. Compiled code is left out, because it
 * grows for as long as V8 finds more to optimise, and so are the browser's own objects.
 */
export async function heapSize(devtools) {
  const chunks = []
  const keep = ({ chunk }) => chunks.push(chunk)
  devtools.on('HeapProfiler.addHeapSnapshotChunk', keep)
  await devtools.send('HeapProfiler.takeHeapSnapshot')
  devtools.off('HeapProfiler.addHeapSnapshotChunk', keep)

  const { snapshot, nodes } = JSON.parse(chunks.join(''))
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')]
  let bytes = 0
  for (let i = 0; i < nodes.length; i += fields.length) {
    const kind = types[type][nodes[i + type]]
    if (kind !== 'code' && kind !== 'native') bytes += nodes[i + size]
  }
  return bytes
}
