import type { Ref, RefCallback } from 'react'
import { same } from '../../core/data/value.js'
import type { FieldSettings, FieldSnapshot } from '../../core/host.js'
import { writeText, type TextBox } from '../page/text-box.js'
import { Field } from './field.js'
import { shownValue } from './shown.js'

export interface TextSettings extends FieldSettings {
  toText(shown: unknown): string
  watch?(text: string): unknown
  /** What `watch` gave in the render that these settings belong to. */
  watched?: unknown
  onShow?(shown: unknown, element: TextBox): void
  /** That render gave the element a `LiveText`. */
  isLive?: boolean
}

export interface ChangeEventLike {
  readonly target: { readonly value: string }
  readonly nativeEvent?: { readonly target: unknown }
}

const hasSameAttributes = (a: FieldSnapshot, b: FieldSnapshot) =>
  a.name === b.name &&
  a.error === b.error &&
  a.required === b.required &&
  a.locked === b.locked &&
  a.meta === b.meta

/**
 * A field that tells React only of changes to its attributes, and puts a new text into the element
 * itself. It starts to when the person comes to the element. Until then it renders each text as a
 * plain `value`, which is what a test renderer or Enzyme reads.
 */
export class TextField extends Field {
  /** The newest snapshot, whose text the element is to show. */
  latest!: FieldSnapshot
  /** The snapshot that React has, which may hold an older value. */
  #rendered?: FieldSnapshot
  /** The snapshot that the element was last brought in line with. Unset while nothing is subscribed. */
  #followed?: FieldSnapshot
  #isInChangeEvent = false
  #isLive = false
  /** Unset while React hides it, or if the caller has not passed the ref on. */
  #element: TextBox | null = null
  #theirRef?: Ref<TextBox>
  #ref?: RefCallback<TextBox>

  /** A ref that hands the element to this field, and then to the caller's ref. */
  refWith(theirs: Ref<TextBox> | undefined): RefCallback<TextBox> {
    if (this.#ref && theirs === this.#theirRef) return this.#ref
    this.#theirRef = theirs
    return (this.#ref = (element) => {
      this.#element = element
      if (typeof theirs !== 'function') return void (theirs && (theirs.current = element))
      // React 19 calls a ref's clean-up, if it has one, in place of calling the ref with `null`.
      const cleanUp = theirs(element)
      if (typeof cleanUp !== 'function') return
      return () => {
        this.#element = null
        cleanUp()
      }
    })
  }

  protected override read() {
    const before = this.latest
    const latest = (this.latest = super.read())
    const rendered = this.#rendered
    const mayStand = (this.handle.options as TextSettings).isLive || latest === before
    if (mayStand && rendered && !this.handle.hasMoved && hasSameAttributes(rendered, latest))
      return rendered
    return (this.#rendered = latest)
  }

  get isLive() {
    return this.#isLive
  }

  /** A simulated event has no real one behind it. */
  protected override noteEvent(nativeEvent: object | undefined) {
    if (this.#isLive || !nativeEvent || !('isTrusted' in nativeEvent)) return
    this.#isLive = true
    this.#rendered = { ...this.latest }
  }

  protected override readServed() {
    return (this.latest = super.readServed())
  }

  override subscribe(subscriber: () => void) {
    // Subscribing takes in what was typed before hydration, so nothing is written until that is done.
    this.#followed = undefined
    const unsubscribe = super.subscribe(() => {
      if (this.#followed) this.#follow()
      subscriber()
    })
    if (this.#follow()) subscriber()
    return unsubscribe
  }

  onChange = (event: ChangeEventLike) => {
    const element = this.#element
    if (this.latest.locked || element?.readOnly) return
    this.noteEvent(event.nativeEvent)
    // React compares the element with its `value` once every handler has seen what was typed.
    this.#isInChangeEvent = event.nativeEvent?.target === element
    try {
      void this.handle.update(event.target.value)
    } finally {
      this.#isInChangeEvent = false
    }
    // Text from before hydration may arrive before this field has subscribed.
    if (!this.#followed) this.read()
  }

  /** Shows the newest value. If that takes a render, it gives React a new snapshot and returns true. */
  #follow() {
    const before = this.#followed
    this.read()
    const now = (this.#followed = this.latest)
    if (before?.typed === now.typed && Object.is(before.value, now.value)) return false
    if (this.#show(now, !before)) return false
    this.#rendered = { ...now }
    return true
  }

  /** Returns false if the snapshot needs a render that React does not know of yet. */
  #show(snapshot: FieldSnapshot, isFirst: boolean) {
    const settings = this.handle.options as TextSettings
    const element = this.#element
    const isRendered = snapshot === this.#rendered
    if (isRendered && !settings.onShow) return true
    if (!element) return isRendered
    let shown, text, isWatchedSame
    try {
      shown = shownValue(snapshot, settings)
      text = settings.toText(shown)
      isWatchedSame = same(settings.watch?.(text), settings.watched)
    } catch {
      // The render has the newest `format`. If that throws too, an error boundary hears of it.
      return isRendered
    }
    // React mirrors the text that it has rendered in `defaultValue`.
    const isWritten = isFirst ? element.defaultValue === text : this.#isInChangeEvent
    if (!isRendered && !isWritten) {
      this.position.page.caret.onFormChange()
      writeText(element, text)
    }
    settings.onShow?.(shown, element)
    return isRendered || isWatchedSame
  }
}
