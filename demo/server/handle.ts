import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Served } from '../pages/permissions/served.js'
import { readAccount, saveAccount } from './account.js'
import { readBody, Refusal } from './body.js'
import { listInvoices, readInvoice, saveInvoice } from './invoices.js'
import { renderPage } from './render.js'

/** Answers /api/… with JSON and /permissions with a page. A post saves. */
export async function handle(request: IncomingMessage, response: ServerResponse) {
  const url = new URL(request.url!, 'http://localhost')
  const isApi = url.pathname.startsWith('/api/')

  function send(status: number, type: string, body: string) {
    const headers = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }
    response.writeHead(status, headers).end(body)
  }
  const json = (status: number, value: unknown) =>
    send(status, 'application/json', JSON.stringify(value))
  const page = async (status: number, result?: Served['result']) =>
    send(status, 'text/html', await renderPage(url, { account: readAccount(), result }))

  const [isInvoices, id] = /^\/api\/invoices(?:\/(\d+))?/.exec(url.pathname) ?? []
  const read = () => (id ? readInvoice(+id) : isInvoices ? listInvoices() : readAccount())

  try {
    if (request.method !== 'POST') return isApi ? json(200, read()) : await page(200)

    const { origin, host } = request.headers
    if (origin && origin !== `http://${host}`) throw new Refusal(403, 'Another site sent this.')

    if (isInvoices) {
      const answer = await saveInvoice(Number(id), await readBody(request))
      return json(answer.ok ? 200 : 422, answer)
    }
    const result = await saveAccount(await readBody(request), url)
    if (isApi) return json(result.ok ? 200 : 422, result)
    if (!result.ok) return await page(422, result)

    // So that a reload does not post again.
    url.searchParams.set('saved', '1')
    response.writeHead(303, { location: `/permissions${url.search}` }).end()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    request.resume()
    if (isApi) json(error.status, { ok: false, errors: { '': error.message } })
    else send(error.status, 'text/plain', error.message)
  }
}
