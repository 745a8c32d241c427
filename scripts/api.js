// Writes the public API of each built entry to docs/api-report/, or with --check compares it.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { entries, root } from './project.js'

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values
const reportFolder = join(root, 'docs/api-report')
const ignored = { default: { logLevel: 'none' } }

const configure = ({ name, types }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'NodeNext', strict: true, skipLibCheck: true, types: [] },
          files: entries.map((entry) => entry.types),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: join(root, '.cache/api-report'),
        // A type that an export mentions is part of the promise, whether or not it has a name outside.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: ignored,
        tsdocMessageReporting: ignored,
      },
    },
  })

if (!check) mkdirSync(reportFolder, { recursive: true })
const configs = entries.map(configure)
const compilerState = CompilerState.create(configs[0])

for (const [index, config] of configs.entries()) {
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    compilerState,
    localBuild: !check,
    printApiReportDiff: check,
    messageCallback(message) {
      message.handled = message.logLevel !== 'error' && !message.messageId.endsWith('report-diff')
    },
  })
  const report = `docs/api-report/${entries[index].name}.api.md`
  if (apiReportChanged && check) console.error(`${report} is out of date. Run \`npm run api\`.`)
  else if (apiReportChanged) console.log(`Updated ${report}`)
  if (errorCount > 0 || (apiReportChanged && check)) process.exitCode = 1
}
