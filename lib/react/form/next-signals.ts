/**
 * Next.js's `redirect()`, `notFound()`, `forbidden()` and `unauthorized()` work by throwing an error
 * that its own boundaries catch. This says which kind of those was thrown, if any.
 */
export function nextSignalOf(error: unknown) {
  const { digest } = Object(error)
  if (/^NEXT_REDIRECT/.test(digest)) return 'redirect'
  if (/^NEXT_(HTTP_ERROR_FALLBACK|NOT_FOUND)/.test(digest)) return 'error page'
}
