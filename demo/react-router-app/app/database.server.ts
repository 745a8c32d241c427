export interface Article {
  id: string
  title: string
  author: string
}

/** It stands in for a database. */
export const articles = new Map<string, Article>([
  ['engine', { id: 'engine', title: 'The analytical engine', author: 'Ada' }],
])

export const isTaken = ({ id, title }: Article) =>
  [...articles.values()].some((other) => other.id !== id && other.title === title)
