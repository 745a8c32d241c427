/** The error for a block that gave no reason of its own. */
export const BLOCKED = { code: 'blocked', message: 'This may not be changed.' }
