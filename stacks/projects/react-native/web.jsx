import { createRoot } from 'react-dom/client'
import { App } from './app.jsx'

const root = createRoot(document.body.appendChild(document.createElement('main')))
root.render(<App onSubmit={(data) => void (window.sent = data)} />)
