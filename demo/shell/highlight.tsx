import { parse } from 'sugar-high/core'
import * as typescript from 'sugar-high/lang/typescript'
import './highlight.css'

/** Loads a file of demo/ as text, and colours it. */
export async function highlight(file: string) {
  const { default: text } = (await import(
    /* webpackInclude: /(pages|server|ui)[\\/].+\.tsx?$/, webpackMode: "lazy-once" */ `../${file}?raw`
  )) as { default: string }

  return parse(text.trimEnd(), typescript).lines.map(({ index, tokens }) => (
    <span key={index} className="line">
      {tokens.map(({ type, value }, i) => (
        <span key={i} className={`token-${type}`}>
          {value}
        </span>
      ))}
    </span>
  ))
}
