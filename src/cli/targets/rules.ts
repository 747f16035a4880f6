import type { BuiltGame } from '../build.js';
import { assetFileOf } from '../plugin/assets.js';
import { isEngineModule, libraryPathOf } from '../plugin/engine.js';
import { columns, kilobytes } from '../text.js';

/** What goes to a portal. */
export interface Upload {
  /** By path in the zip. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly built: BuiltGame;
}

export interface Finding {
  /** `check` is for advice, and for what only the author can judge. */
  readonly verdict: 'ok' | 'check' | 'FAIL';
  readonly rule: string;
  readonly detail: string;
}

export type Rule = (upload: Upload) => Finding;

export const [MB, MIB] = [1_000_000, 2 ** 20];

const size = (bytes: number) => (bytes < MB ? kilobytes(bytes) : `${(bytes / MB).toFixed(1)} MB`);
const limit = (bytes: number) =>
  bytes % MIB === 0 ? `${bytes / MIB} MiB` : bytes % MB === 0 ? `${bytes / MB} MB` : `${bytes / 1024} KiB`;

const MOST_NAMED = 5;

/** A rule that is kept if nothing offends. */
const without =
  (rule: string, offenders: (upload: Upload) => readonly string[], otherwise: Finding['verdict'] = 'FAIL'): Rule =>
  (upload) => {
    const found = [...new Set(offenders(upload))];
    const more = found.length > MOST_NAMED ? ` and ${found.length - MOST_NAMED} more` : '';
    return { verdict: found.length ? otherwise : 'ok', rule, detail: found.slice(0, MOST_NAMED).join(', ') + more };
  };

export const totalSize =
  (most: number, when = 'in all', otherwise: Finding['verdict'] = 'FAIL'): Rule =>
  ({ files }) => {
    const total = [...files.values()].reduce((sum, { length }) => sum + length, 0);
    return { verdict: total > most ? otherwise : 'ok', rule: `At most ${limit(most)} ${when}`, detail: size(total) };
  };

export const fileSize = (most: number, otherwise: Finding['verdict'] = 'FAIL'): Rule =>
  without(
    `At most ${limit(most)} a file${otherwise === 'check' ? ' (advised)' : ''}`,
    ({ files }) =>
      [...files].filter(([, { length }]) => length > most).map(([name, { length }]) => `${name} (${size(length)})`),
    otherwise,
  );

export const fileCount =
  (most: number): Rule =>
  ({ files }) => ({
    verdict: files.size > most ? 'FAIL' : 'ok',
    rule: `At most ${most} files`,
    detail: `${files.size}`,
  });

export const names = (rule: string, allowed: RegExp): Rule =>
  without(rule, ({ files }) => [...files.keys()].filter((name) => !allowed.test(name)));

const isOutside = (address: string) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);

function pathOf(address: string): string {
  const { pathname } = new URL(address.replace(/%(?![\da-f]{2})/gi, '%25'), 'file:///root/');
  return decodeURIComponent(pathname).replace(/^\/root\//, '');
}

/** Portals serve a game from a folder of their own choice, and tell capitals from small letters. */
export const assetsIncluded = (advice: string): Rule => {
  const missing = ({ built, files }: Upload) =>
    (built.facts?.looseAssets ?? []).filter((address) => !isOutside(address) && !files.has(pathOf(address)));
  return (upload) => {
    const finding = without('Every asset is included, by a relative path', missing)(upload);
    if (!upload.built.facts) return { ...finding, verdict: 'check', detail: 'the game could not be inspected' };
    return finding.detail ? { ...finding, detail: `${finding.detail}. ${advice}` } : finding;
  };
};

/** The code that is not the engine's. */
const ownCode = ({ built }: Upload) =>
  [...built.modules].flatMap(([id, code]) => (isEngineModule(id) || assetFileOf(id) ? [] : [code])).join('\n');

const uses = ({ built }: Upload, path: string) =>
  [...built.modules].some(([id, code]) => code && isEngineModule(id) && libraryPathOf(id).includes(path));

/** An asset on another site is certain to be fetched. Any other address may be only a link. */
export const noOutsideRequests: Rule = (upload) => {
  const rule = 'No outside requests';
  const assets = without(rule, ({ built }) => built.facts?.looseAssets.filter(isOutside) ?? [])(upload);
  const addresses = ownCode(upload).match(/(?<=["'`])(?:https?|wss?):\/\/(?!www\.w3\.org)[^\s"'`]+/g) ?? [];
  const suspects = [...addresses, ...(uses(upload, 'network/') ? ['Http or Socket commands'] : [])];
  return assets.detail ? assets : without(rule, () => suspects, 'check')(upload);
};

export const noMentionOf = (rule: string, pattern: RegExp, otherwise?: Finding['verdict']): Rule =>
  without(rule, ({ built }) => built.code.match(pattern) ?? [], otherwise);

export const noFullScreen: Rule = without(
  'No full-screen button',
  (upload) => (/\bFullScreen\.(Enter|Toggle)/.test(ownCode(upload)) ? ['FullScreen commands'] : []),
  'check',
);

export const reportsPlay: Rule = without(
  'Says when play starts',
  (upload) => (/\bPlayStarted\b/.test(ownCode(upload)) ? [] : ['it never sends Portal.PlayStarted()']),
  'check',
);

/** Whether the game holds `Portal.Ready`. */
export const saysReady = (built: BuiltGame): boolean => uses({ built, files: new Map() }, 'portal/ready.js');

export const ruleReport = (findings: readonly Finding[]): string =>
  columns(findings.map(({ verdict, rule, detail }) => [verdict, rule, detail]));
