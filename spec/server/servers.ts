import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { serve } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import multer from 'multer'
import { once } from 'node:events'

const HOST = '127.0.0.1'

/**
 * Starts Express, Fastify and Hono. `send` posts to a route, and gives what its handler is handed, or
 * what `handle` makes of that before the response.
 */
export async function startServers() {
  const origins = {}
  let handler, handed
  const keep = async (what) => ((handed = await handler(what)), 'ok')

  const app = express()
  const dropsFiles = { _handleFile: (_, { stream }, done) => stream.resume().on('end', done) }
  const likeExpress4 = (request, _, next) => ((request.body = {}), next())
  for (const [route, parser] of Object.entries({
    urlencoded: express.urlencoded(),
    extended: express.urlencoded({ extended: true }),
    text: express.text({ type: 'application/x-www-form-urlencoded' }),
    json: express.json(),
    unread: likeExpress4,
    multer: multer().any(),
    fields: multer().fields([{ name: 'photo' }]),
    single: multer().single('photo'),
    stored: multer({ storage: dropsFiles }).any(),
  })) {
    app.post(`/${route}`, parser, async (request, response) => response.send(await keep(request)))
  }
  const expressServer = app.listen(0, HOST)
  await once(expressServer, 'listening')
  origins.express = `http://${HOST}:${expressServer.address().port}`

  const fastify = Fastify({ forceCloseConnections: true }).register(formbody)
  fastify.post('/body', async (request) => keep(request))
  for (const [route, attachFieldsToBody, take = (request) => request] of [
    ['parts', true],
    ['formData', true, (request) => request.formData()],
    ['keyValues', 'keyValues'],
    ['stream', false],
  ]) {
    fastify.register(async (scope) => {
      await scope.register(multipart, { attachFieldsToBody })
      scope.post(`/${route}`, async (request) => keep(await take(request)))
    })
  }
  origins.fastify = await fastify.listen({ port: 0, host: HOST })

  const hono = new Hono()
  for (const [route, take] of Object.entries({
    formData: (request) => request.formData(),
    json: (request) => request.json(),
    last: (request) => request.parseBody(),
    all: (request) => request.parseBody({ all: true }),
    dot: (request) => request.parseBody({ all: true, dot: true }),
  })) {
    hono.post(`/${route}`, async (c) => c.text(await keep(await take(c.req))))
  }
  const options = { fetch: hono.fetch, port: 0, hostname: HOST, overrideGlobalObjects: false }
  const honoServer = serve(options)
  await once(honoServer, 'listening')
  origins.hono = `http://${HOST}:${honoServer.address().port}`

  return {
    async send(to, body, handle = (what) => what) {
      handler = handle
      const [server, route] = to.split(' ')
      const headers = typeof body === 'string' ? { 'content-type': 'application/json' } : {}
      const response = await fetch(`${origins[server]}/${route}`, { method: 'POST', body, headers })
      const text = await response.text()
      if (!response.ok) throw new Error(text)
      return handed
    },
    async close() {
      for (const server of [expressServer, honoServer]) server.close().closeAllConnections()
      await fastify.close()
    },
  }
}
