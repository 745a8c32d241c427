import { join } from 'node:path'
import { entries, root } from './scripts/project.js'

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
  },
}
