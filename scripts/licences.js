import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Packages that reach the page only through its styles. */
const FONTS = ['node_modules/@fontsource-variable/inter'];

const folderOf = (moduleId) => /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(moduleId)?.[1];

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be shipped.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

/** The licence of every package that has code among `moduleIds`. */
export function licenceNotices(moduleIds) {
  const folders = new Set([...moduleIds.flatMap((id) => folderOf(id) ?? []), ...FONTS]);
  const notices = [...folders].filter((folder) => existsSync(folder)).map(noticeOf);
  return ['Stagecraft includes the following software and fonts.', ...notices.sort()].join(
    `\n\n${'='.repeat(72)}\n\n`,
  );
}
