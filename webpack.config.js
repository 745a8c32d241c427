import { join } from 'node:path'
import { tsImport } from 'tsx/esm/api'
import { entries, root } from './scripts/project.js'

/** Serves the routes of demo/server, which is loaded anew after each build. */
function withEndpoints(middlewares, { compiler }) {
  let server
  compiler.hooks.invalid.tap('endpoints', () => (server = undefined))

  function middleware(request, response, next) {
    if (!/^\/(permissions|api\/account|api\/invoices(\/\d+)?)\/?$/.test(request.path)) return next()
    server ??= tsImport('./demo/server/handle.ts', import.meta.url)
    server.then(({ handle }) => handle(request, response)).catch(next)
  }
  // After the dev server's check of the Host header, and before its fallback to index.html.
  const place = middlewares.findIndex(({ name }) => name === 'webpack-dev-middleware')
  return middlewares.toSpliced(place, 0, { name: 'endpoints', middleware })
}

export default {
  mode: 'development',
  devtool: 'cheap-module-source-map',
  context: root,
  entry: './demo/main.tsx',
  output: { path: join(root, '.cache/demo'), filename: 'main.js', publicPath: '/' },
  resolve: {
    alias: Object.fromEntries(entries.map(({ specifier, source }) => [`${specifier}$`, source])),
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
  },
  module: {
    rules: [
      {
        oneOf: [
          { resourceQuery: /^\?raw$/, type: 'asset/source' },
          { test: /\.css$/, use: ['style-loader', 'css-loader'], sideEffects: true },
          {
            test: /\.tsx?$/,
            loader: 'ts-loader',
            options: {
              transpileOnly: true,
              compilerOptions: { module: 'ESNext', moduleResolution: 'Bundler', sourceMap: true },
            },
          },
        ],
      },
    ],
  },
  stats: 'minimal',
  devServer: {
    host: '127.0.0.1',
    port: process.env.PORT ?? 'auto',
    static: join(root, 'demo'),
    historyApiFallback: true,
    hot: false,
    // Reloading connects to the page's own address: a page on localhost may not connect to 127.0.0.1.
    client: { webSocketURL: 'auto://0.0.0.0:0/ws' },
    setupMiddlewares: withEndpoints,
  },
}
