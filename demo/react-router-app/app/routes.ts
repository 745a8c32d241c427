import { index, route, type RouteConfig } from '@react-router/dev/routes'

export default [
  index('routes/articles.tsx'),
  route('articles/:id', 'routes/edit-article.tsx'),
] satisfies RouteConfig
