/** Holds back a page's posts until `release`, so that a spec can act while one is on its way. */
export async function holdPosts(page) {
  let release, notice
  const released = new Promise((resolve) => (release = resolve))
  const posts = { count: 0, release, first: new Promise((resolve) => (notice = resolve)) }
  await page.route('**', async (route) => {
    if (route.request().method() === 'POST') {
      notice(posts.count++)
      await released
    }
    await route.continue()
  })
  return posts
}
