import '@fontsource-variable/inter/index.css'
import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { BrowserRouter } from 'react-router'
import type { Served } from './pages/permissions/served.js'
import { App } from './shell/app.js'

const root = document.getElementById('root')!
const json = document.getElementById('served')?.textContent
const served = json ? (JSON.parse(json) as Served) : undefined

const app = (
  <StrictMode>
    <BrowserRouter>
      <App served={served} />
    </BrowserRouter>
  </StrictMode>
)

if (served) hydrateRoot(root, app)
else createRoot(root).render(app)
