import { describe, expect, it, vi } from 'vitest';
import { CatalogError, diagnosticsOf, keyOf, remembering, splitKey, throwIfErrors } from '../src/index.js';

const error = { code: 'bad', severity: 'error', message: 'bad' } as const;
const warning = { ...error, severity: 'warning' } as const;

describe('splitKey', () => {
  it.each([undefined, '', 'menu'])('undoes keyOf for the context %j', (msgctxt) => {
    expect(splitKey(keyOf({ msgctxt, msgid: 'Open' }))).toEqual({ msgctxt, msgid: 'Open' });
  });
});

describe('remembering', () => {
  it('computes once for each key, even if the result is undefined', () => {
    const compute = vi.fn((key) => key[0]);
    expect(['ab', '', 'ab', ''].map(remembering(compute))).toEqual(['a', undefined, 'a', undefined]);
    expect(compute).toHaveBeenCalledTimes(2);
  });
});

describe('throwIfErrors', () => {
  it('lets warnings pass, but throws them along with an error', () => {
    expect(() => throwIfErrors([warning])).not.toThrow();
    expect(() => throwIfErrors([warning, error])).toThrow('warning: bad [bad]\nerror: bad [bad]');
  });
});

describe('diagnosticsOf', () => {
  it('names the file only where a diagnostic names none', () => {
    const caught = new CatalogError([error, { ...error, file: 'app.pot' }]);
    expect(diagnosticsOf(caught, 'de.po').map(({ file }) => file)).toEqual(['de.po', 'app.pot']);
  });

  it('hides no other kind of error', () => {
    expect(() => diagnosticsOf(new TypeError('a bug'), 'de.po')).toThrow(TypeError);
  });
});
