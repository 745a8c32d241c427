import { lazy } from 'react'

/** Each page is a chunk of its own. `files` are its sources, relative to demo/. */
export const pages = [
  {
    path: '/',
    title: 'Pipeline',
    icon: 'layers',
    lead: 'An input proposes a change. Each stage above it may pass, fail or block it, and only what leaves the last one is committed.',
    files: ['pages/pipeline/coupon.tsx', 'pages/pipeline/page.tsx', 'ui/fields.tsx'],
    Page: lazy(() => import('../pages/pipeline/page.js')),
  },
  {
    path: '/invoices',
    title: 'Invoices',
    icon: 'receipt',
    lead: 'Load, edit and save against a real endpoint. Open an invoice in two tabs: refetches merge with what you type.',
    files: [
      'pages/invoices/editor.tsx',
      'pages/invoices/toolbar.tsx',
      'pages/invoices/billing.tsx',
      'pages/invoices/lines.tsx',
      'pages/invoices/conflicts.tsx',
      'pages/invoices/invoice.ts',
      'pages/invoices/typed.ts',
      'server/invoices.ts',
    ],
    Page: lazy(() => import('../pages/invoices/page.js')),
  },
  {
    path: '/order',
    title: 'Order',
    icon: 'cart',
    lead: 'One address sub-form at two paths, lines that move with their errors, undo and redo, and a draft that survives a reload.',
    files: ['pages/order/page.tsx', 'pages/order/address.tsx', 'pages/order/lines.tsx'],
    Page: lazy(() => import('../pages/order/page.js')),
  },
  {
    path: '/sign-up',
    title: 'Sign-up',
    icon: 'key',
    lead: 'An async check, a confirmation, a warning and a constraint, with messages and labels in two languages.',
    files: ['pages/sign-up/page.tsx', 'pages/sign-up/rules.ts', 'pages/sign-up/languages.ts'],
    Page: lazy(() => import('../pages/sign-up/page.js')),
  },
  {
    path: '/permissions',
    title: 'Permissions',
    icon: 'shield',
    lead: 'One list of stages locks the inputs here and guards the endpoint on the server. This page also works with JavaScript off.',
    files: ['pages/permissions/stages.ts', 'pages/permissions/page.tsx', 'server/account.ts'],
    Page: lazy(() => import('../pages/permissions/page.js')),
  },
  {
    path: '/wizard',
    title: 'Wizard',
    icon: 'steps',
    lead: 'Each step is a route, checked on its own. The form outlives them, so Back finds everything as it was typed.',
    files: ['pages/wizard/page.tsx', 'pages/wizard/steps.tsx'],
    Page: lazy(() => import('../pages/wizard/page.js')),
  },
  {
    path: '/table',
    title: '1,000 rows',
    icon: 'table',
    lead: 'Every row is mounted and validated. A keystroke renders only what reads that cell, as the counters show.',
    files: ['pages/table/page.tsx', 'pages/table/row.tsx'],
    Page: lazy(() => import('../pages/table/page.js')),
  },
  {
    path: '/material-ui',
    title: 'Material UI',
    icon: 'palette',
    lead: 'The same stages above the components of Material UI, with errors, labels and locks wired.',
    files: ['pages/material-ui/page.tsx'],
    Page: lazy(() => import('../pages/material-ui/page.js')),
  },
  {
    path: '/redux',
    title: 'Redux',
    icon: 'store',
    lead: 'Commits become actions that other reducers can answer, and what the store changes reaches the form.',
    files: ['pages/redux/page.tsx', 'pages/redux/store.ts'],
    Page: lazy(() => import('../pages/redux/page.js')),
  },
] as const

export type PageInfo = (typeof pages)[number]
