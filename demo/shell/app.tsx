import { Suspense, useEffect, useState } from 'react'
import { Link, NavLink, Route, Routes, useMatch } from 'react-router'
import { ServedContext, type Served } from '../pages/permissions/served.js'
import { Icon } from '../ui/icon.js'
import { pages, type PageInfo } from './pages.js'
import { FilesContext } from './source.js'

export function App(props: { served?: Served }) {
  // What the server rendered is out of date once the person has left that page.
  const [served, setServed] = useState(props.served)
  if (!useMatch('/permissions') && served) setServed(undefined)

  return (
    <div className="app">
      <a className="skip" href="#main">
        Skip to the form
      </a>
      <Sidebar />
      <main id="main" tabIndex={-1}>
        <ServedContext value={served}>
          <Routes>
            {pages.map((page) => (
              <Route
                key={page.path}
                path={page.path === '/wizard' ? '/wizard/:step?' : page.path}
                element={<Screen key={page.path} {...page} />}
              />
            ))}
            <Route path="*" element={<NotFound />} />
          </Routes>
        </ServedContext>
      </main>
    </div>
  )
}

function Sidebar() {
  return (
    <header className="sidebar">
      <Link className="brand" to="/">
        <img src="/logo.svg" alt="" width={28} height={28} />
        react-formular
      </Link>
      <nav aria-label="Examples">
        {pages.map(({ path, title, icon }) => (
          <NavLink key={path} to={path}>
            <Icon name={icon} />
            {title}
          </NavLink>
        ))}
      </nav>
    </header>
  )
}

function Screen({ title, lead, files, Page }: PageInfo) {
  useEffect(() => {
    document.title = `${title} · react-formular`
    scrollTo(0, 0)
  }, [title])

  return (
    <>
      <h1>{title}</h1>
      <p className="lead">{lead}</p>
      <FilesContext value={files}>
        <Suspense fallback={<p className="hint">Loading…</p>}>
          <Page />
        </Suspense>
      </FilesContext>
    </>
  )
}

function NotFound() {
  return (
    <>
      <h1>No such page</h1>
      <p className="lead">
        Start with <Link to="/">the pipeline</Link>.
      </p>
    </>
  )
}
