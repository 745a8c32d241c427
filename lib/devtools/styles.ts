// No quotes, `>` or `&` here: React 18 would escape them on the server.
export const styles = `
.rfi {
  --rfi-paper: light-dark(#fff, #16181d);
  --rfi-well: light-dark(#f5f6f8, #20232a);
  --rfi-line: light-dark(#dcdfe5, #373c47);
  --rfi-ink: light-dark(#1b1f27, #e8eaee);
  --rfi-faint: light-dark(#596170, #a3aab8);
  --rfi-good: light-dark(#116932, #6fdc96);
  --rfi-bad: light-dark(#b3261e, #ff9d95);
  --rfi-stop: light-dark(#874b00, #f7c069);
  --rfi-busy: light-dark(#1a56c4, #93b9ff);
  --rfi-tone: var(--rfi-faint);
  container-type: inline-size;
  box-sizing: border-box;
  width: 100%;
  overflow: hidden;
  border: 1px solid var(--rfi-line);
  border-radius: 10px;
  background: var(--rfi-paper);
  color: var(--rfi-ink);
  font: 13px/1.45 system-ui, sans-serif;
  text-align: start;
}
.rfi :where(div, ol, li, dl, dt, dd, p, code, button, span, strong, b) { all: revert; box-sizing: border-box; margin: 0; padding: 0; }
.rfi ol { list-style: none; min-width: 0; }
.rfi code { display: block; font: 12px/1.55 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.rfi code b { color: var(--rfi-faint); font-weight: 400; }
.rfi button { border: 0; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer; }
.rfi button:hover { background: var(--rfi-well); }
.rfi button:focus-visible { outline: 2px solid var(--rfi-busy); outline-offset: -2px; }

.rfi [data-outcome=passed], .rfi [data-outcome=committed], .rfi [data-outcome=submitted] { --rfi-tone: var(--rfi-good); }
.rfi [data-outcome=failed] { --rfi-tone: var(--rfi-bad); }
.rfi [data-outcome=blocked] { --rfi-tone: var(--rfi-stop); }
.rfi [data-outcome=pending], .rfi [data-outcome=started] { --rfi-tone: var(--rfi-busy); }

.rfi .rfi-head { display: flex; align-items: center; gap: 6px; padding: 8px 12px; border-bottom: 1px solid var(--rfi-line); }
.rfi .rfi-head strong { flex: 1; font-size: 14px; }
.rfi .rfi-head button { padding: 4px 10px; border: 1px solid var(--rfi-line); border-radius: 6px; }
.rfi .rfi-note { padding: 28px 16px; color: var(--rfi-faint); text-align: center; }
.rfi .rfi-row { display: flex; align-items: center; gap: 8px; }
.rfi .rfi-row strong { min-width: 0; overflow-wrap: anywhere; }
.rfi .rfi-badge { flex: none; padding: 1px 8px; border-radius: 99px; background: color-mix(in srgb, var(--rfi-tone) 11%, var(--rfi-paper)); color: var(--rfi-tone); font-size: 11px; font-weight: 600; text-align: center; }
.rfi .rfi-source, .rfi .rfi-time { flex: none; color: var(--rfi-faint); font-size: 11px; font-variant-numeric: tabular-nums; }
.rfi .rfi-time { margin-inline-start: auto; }

.rfi .rfi-stack { display: flex; flex-direction: column-reverse; justify-content: flex-end; gap: 14px; padding: 12px; }
.rfi .rfi-level { position: relative; padding: 7px 10px; border-inline-start: 3px solid var(--rfi-tone); border-radius: 6px; background: var(--rfi-well); }
.rfi .rfi-level[data-outcome^=not] { border: 1px dashed var(--rfi-line); background: none; color: var(--rfi-faint); }
.rfi .rfi-level + .rfi-level::after { content: no-open-quote; position: absolute; top: calc(100% + 4px); inset-inline-start: 18px; border: 6px solid transparent; border-top: 0; border-bottom-color: var(--rfi-faint); }
.rfi .rfi-level[data-outcome^=not]::after { border-bottom-color: var(--rfi-line); }
.rfi dl { margin-top: 4px; }
.rfi dl div { display: grid; grid-template-columns: 76px minmax(0, 1fr); }
.rfi dt { color: var(--rfi-faint); font-size: 12px; line-height: 1.55; }
.rfi .rfi-error { color: var(--rfi-tone); }

.rfi .rfi-log { max-height: 220px; overflow-y: auto; border-top: 1px solid var(--rfi-line); }
.rfi .rfi-log button { width: 100%; padding: 6px 12px; }
.rfi .rfi-log button[aria-pressed=true] { background: var(--rfi-well); box-shadow: inset 3px 0 var(--rfi-busy); }
.rfi .rfi-log .rfi-badge { min-width: 86px; }
.rfi .rfi-log code { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }

@container (min-width: 720px) {
  .rfi .rfi-body { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); min-height: 220px; }
  .rfi .rfi-log { contain: size; max-height: none; border-top: 0; border-inline-start: 1px solid var(--rfi-line); }
}
`
