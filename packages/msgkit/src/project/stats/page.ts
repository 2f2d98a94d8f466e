import { escapeHtml } from '@msgkit/catalog-core';
import { toLanguageTag } from '@msgkit/interchange';
import { formatPercent, type Coverage, type Tally } from './coverage.js';
import type { LocaleStats, ProjectStats } from './summary.js';

const STYLE = `
:root { color-scheme: light dark; --translated: #1a7f64; --fuzzy: #e3a008; --untranslated: #8884 }
body { font: 15px/1.4 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
main { overflow-x: auto }
table { width: 100%; border-collapse: collapse }
th, td { padding: .4rem .6rem; text-align: left; border-bottom: 1px solid #8883 }
tfoot { font-weight: 600 }
small { display: block; font-weight: 400; opacity: .7 }
.figure { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.chart { width: 32%; min-width: 8rem }
.person { min-width: 9rem; max-width: 16rem; overflow-wrap: anywhere }
svg { display: block; width: 100%; height: 1rem; border-radius: 3px }
.key { display: inline-block; width: .8em; height: .8em; margin-right: .3em; border-radius: 2px }
.legend span { margin-right: 1em }
.translated { fill: var(--translated); background: var(--translated) }
.fuzzy { fill: var(--fuzzy); background: var(--fuzzy) }
.untranslated { fill: var(--untranslated); background: var(--untranslated) }
`;

const STATES = ['translated', 'fuzzy', 'untranslated'] as const;

/** A user's text: never markup, and with a direction of its own that cannot reorder what stands beside it. */
function isolated(text: string): string {
  return `<bdi>${escapeHtml(text.toWellFormed())}</bdi>`;
}

/** What a language calls itself, if the platform knows. */
function nativeName(locale: string): string | undefined {
  const tag = toLanguageTag(locale);
  try {
    // English comes second so that the machine's own locale never fills in.
    return tag && new Intl.DisplayNames([tag, 'en'], { type: 'language', fallback: 'none' }).of(tag);
  } catch {
    // Intl refuses some tags, such as those with a private part.
    return undefined;
  }
}

function bar(tally: Tally): string {
  const counts = STATES.map((state) => `${tally[state]} ${state}`).join(', ');
  const starts = { translated: 0, fuzzy: tally.translated, untranslated: tally.translated + tally.fuzzy };
  const parts = STATES.map(
    (state) => `<rect class="${state}" x="${starts[state]}" width="${tally[state]}" height="1"/>`,
  );
  return `<svg role="img" viewBox="0 0 ${tally.total || 1} 1" preserveAspectRatio="none"><title>${counts}</title>${parts.join('')}</svg>`;
}

function figures({ messages, words }: Coverage): string {
  const share = (tally: Tally): string =>
    `<td class="figure">${formatPercent(tally)}<small>${tally.translated} of ${tally.total}</small></td>`;
  return `<td class="chart">${bar(messages)}</td>${share(messages)}<td class="figure">${messages.fuzzy}</td>${share(words)}`;
}

function localeRow(stats: LocaleStats): string {
  const latest = stats.catalogs.reduce((a, b) => ((b.revised ?? '') > (a.revised ?? '') ? b : a));
  const name = `${isolated(stats.locale)}<small>${isolated(nativeName(stats.locale) ?? '')}</small>`;
  const person = `${isolated(latest.translator ?? '')}<small>${latest.revised ?? ''}</small>`;
  return `<tr><th scope="row">${name}</th>${figures(stats)}<td class="person">${person}</td></tr>`;
}

/** One page with a chart of the locales, the most complete first. It has no script and loads nothing. */
export function renderPage({ locales, total }: ProjectStats): string {
  const ranked = locales.toSorted((a, b) => b.messages.percent - a.messages.percent);
  const domains = new Set(locales.flatMap(({ catalogs }) => catalogs.map(({ domain }) => domain)));
  const [domain = ''] = domains;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Translation status</title>
<style>${STYLE}</style>
</head>
<body>
<h1>Translation status${domains.size === 1 ? ` of ${isolated(domain)}` : ''}</h1>
<p class="legend">${STATES.map((state) => `<span><i class="key ${state}"></i>${state}</span>`).join(' ')}</p>
<main>
<table>
<thead><tr><th>Locale</th><th>Progress</th><th class="figure">Messages</th><th class="figure">Fuzzy</th><th class="figure">Words</th><th>Last translator</th></tr></thead>
<tbody>
${ranked.map(localeRow).join('\n')}
</tbody>
<tfoot><tr><th scope="row">Total</th>${figures(total)}<td></td></tr></tfoot>
</table>
</main>
</body>
</html>
`;
}
