import { data } from 'react-router'
import { processSubmission } from 'react-formular/server'
import { articles, isTaken, type Article } from './database.server'
import { stages } from './stages'

/** Applies a post to an article and stores it. If that is refused, returns the answer to send. */
export async function save(request: Request, current: Article) {
  const result = await processSubmission(await request.formData(), { current, use: stages })
  if (result.ok && !isTaken(result.data)) {
    articles.set(current.id, result.data)
    return
  }
  const errors = result.ok ? { title: 'Another article has this title' } : result.errors
  return data({ errors, values: result.values }, { status: 422 })
}
