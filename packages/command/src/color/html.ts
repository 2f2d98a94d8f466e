import { escapeHtml } from '@msgkit/catalog-core';
import type { Markup } from './span.js';

export function toHtml(markup: Markup): string {
  if (typeof markup === 'string') return escapeHtml(markup);
  const content = markup.children.map(toHtml).join('');
  return content && `<span class="${markup.className}">${content}</span>`;
}

/** A page in UTF-8 that holds its style sheet. */
export function htmlPage(body: string, css: string): string {
  // To CSS, `\/` is a slash; to HTML, it cannot end the element. A browser drops the newline right after `<pre>`.
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<title>PO file</title>
<style>
${css.trim().replaceAll('</', '<\\/')}
</style>
</head>
<body>
<pre>
${body}</pre>
</body>
</html>
`;
}
