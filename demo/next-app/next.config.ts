import type { NextConfig } from 'next'

export default {
  // The lockfile of the repository around this folder is not this app's.
  turbopack: { root: import.meta.dirname },
  // Otherwise `next dev` writes an AGENTS.md here.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig
