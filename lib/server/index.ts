export type { Limits } from './limits.js'
export type { FieldParser, FieldType, ParseOptions } from './options.js'
export { parseFormData, type SubmissionResult } from './parse-form-data.js'
export { processSubmission, type SubmissionOptions } from './process-submission.js'
