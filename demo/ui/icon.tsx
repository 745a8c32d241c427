const outlines = {
  layers: 'M12 3 3 8l9 5 9-5zM3 12.5l9 5 9-5M3 17l9 5 9-5',
  cart: 'M3 4h3l2 12h11l2-8H7M9 20h.01M18 20h.01',
  receipt: 'M6 3h12v18l-3-2-3 2-3-2-3 2zM9 8h6M9 12h6',
  key: 'M12 15a4 4 0 1 1-8 0 4 4 0 0 1 8 0M11 12l9-9M16 7l3 3',
  shield: 'M12 3 4 6v6c0 4 3 7.5 8 9 5-1.5 8-5 8-9V6zM9 12l2 2 4-4',
  steps: 'M3 20h6v-5h6v-5h6V4',
  table: 'M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14',
  palette: 'M4 4h7v7H4zM13 13h7v7h-7zM20 7.5a3.5 3.5 0 1 1-7 0 3.5 3.5 0 0 1 7 0M4 20l3.5-7 3.5 7z',
  store: 'M4 6c0-4 16-4 16 0s-16 4-16 0v12c0 4 16 4 16 0V6M4 12c0 4 16 4 16 0',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  remove: 'M6 6l12 12M18 6 6 18',
  add: 'M12 5v14M5 12h14',
  undo: 'M8 5 4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4',
  redo: 'm16 5 4 4-4 4M20 9H9a5 5 0 0 0 0 10h4',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
}

export function Icon({ name }: { name: keyof typeof outlines }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden>
      <path d={outlines[name]} />
    </svg>
  )
}
