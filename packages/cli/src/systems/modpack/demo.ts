import { checkModpackFiles } from '@modspec/modpack';
import type { Demo } from '../system.js';

function modsToml(modId: string, version: string, dependency = ''): string {
  return `modLoader="javafml"
loaderVersion="[47,)"
license="MIT"
[[mods]]
modId="${modId}"
version="${version}"
${dependency && `[[dependencies.${modId}]]\nmodId="gears"\nmandatory=true\n${dependency}\n`}`;
}

export const demo: Demo = {
  files: {
    'unpacked/gears/META-INF/mods.toml': modsToml('gears', '1.4'),
    'unpacked/pumps/META-INF/mods.toml': modsToml(
      'pumps',
      '3.1',
      'versionRange="2.0"\nordering="AFTER"',
    ),
  },
  question: 'In which order does Forge load the mods?',
  answer: (pack) =>
    checkModpackFiles([pack])
      .modLists.map(({ mods }) =>
        mods.map(({ modId, version }) => `${modId} ${version}`).join(' → '),
      )
      .join('\n'),
};
