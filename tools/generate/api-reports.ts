import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import { ROOT, type EntryPoint, type Package } from '../workspace.js';

/** A report of each entry point's public API, so that a change to it shows in review. */
export function apiReports(owner: Package): [file: string, text: string][] {
  const draftFolder = join(ROOT, '.tmp/api', owner.name);
  mkdirSync(draftFolder, { recursive: true });
  let compilerState: CompilerState | undefined;
  return owner.entryPoints.map((entry) => {
    const config = configure(owner, entry, draftFolder);
    const additionalEntryPoints = owner.entryPoints.map(({ types }) => types);
    compilerState ??= CompilerState.create(config, { additionalEntryPoints });
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => {
        message.handled = message.logLevel !== ExtractorLogLevel.Error;
      },
    });
    if (!succeeded) throw new Error(`No API report for ${entry.specifier}.`);
    const name = `${entry.name}.api.md`;
    const report = readFileSync(join(draftFolder, name), 'utf8');
    return [join(owner.folder, 'api', name), sortInferredUnions(report)];
  });
}

/** The compiler orders the unions that it infers by what it happened to build first. */
function sortInferredUnions(report: string): string {
  return report.replaceAll(/"[^"\n]*"(?: \| "[^"\n]*")+/g, (union) =>
    union.split(' | ').sort().join(' | '),
  );
}

function configure({ folder }: Package, entry: EntryPoint, draftFolder: string): ExtractorConfig {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
  };
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry.types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry.types] } },
      apiReport: {
        enabled: true,
        reportFileName: entry.name,
        reportFolder: draftFolder,
        reportTempFolder: join(draftFolder, 'temp'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}
