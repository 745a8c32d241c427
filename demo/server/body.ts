import type { IncomingMessage } from 'node:http'

const MAX_BYTES = 64_000

/** A request that is turned away before any stage sees it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

/** Reads a post as `FormData` or parsed JSON, and keeps no more than `MAX_BYTES` in memory. */
export async function readBody(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += (chunk as Buffer).length
    if (size > MAX_BYTES) throw new Refusal(413, `The body is over ${MAX_BYTES} bytes.`)
    chunks.push(chunk as Buffer)
  }

  const type = request.headers['content-type'] ?? ''
  const body = new Response(Buffer.concat(chunks), { headers: { 'content-type': type } })
  try {
    return await (type.startsWith('application/json') ? body.json() : body.formData())
  } catch {
    throw new Refusal(400, 'The body is neither JSON nor a form.')
  }
}
