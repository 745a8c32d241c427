import { reactRouter } from '@react-router/dev/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [reactRouter()],
  // Finds the packages that the routes import at the start, and not by reloading the first page.
  optimizeDeps: { entries: ['app/**/*.tsx'] },
})
