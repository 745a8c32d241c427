import type { NextConfig } from 'next'

export default {
  // The lockfile of the repository around this folder is not this app's.
  turbopack: { root: import.meta.dirname },
  agentRules: false,
} satisfies NextConfig
