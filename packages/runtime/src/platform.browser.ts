declare const navigator: { readonly languages?: readonly string[] } | undefined;

export function defaultLocales(): readonly string[] {
  // Edge workers load this bundle too, and have no user to ask.
  return typeof navigator === 'undefined' ? [] : (navigator.languages ?? []);
}

/** Fetches a URL, or returns nothing if there is no such file. */
export async function readResource(url: string): Promise<ArrayBuffer | undefined> {
  const response = await fetch(url);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  // The server of a single-page application answers every unknown path with its page.
  return response.headers.get('content-type')?.startsWith('text/html') ? undefined : response.arrayBuffer();
}
