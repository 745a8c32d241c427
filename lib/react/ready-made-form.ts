import { provideFormular } from './hocs/provide-formular.js'

/**
 * What `provideFormular()` makes. A server component can render it, though it cannot call that.
 *
 * @example
 * <Form initialData={user} onSubmit={save}>…</Form>
 */
export const Form = /* @__PURE__ */ provideFormular()
