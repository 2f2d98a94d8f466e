import { parse, type CssAtRuleAST } from '@adobe/css-tools';
import { fail } from '@msgkit/catalog-core';
import { parseColor, type Color } from './palette.js';

const MAX_DEPTH = 100;

/** What a terminal can show of CSS. */
export interface Style {
  readonly color?: Color | undefined;
  readonly background?: Color | undefined;
  readonly bold?: boolean | undefined;
  readonly italic?: boolean | undefined;
  readonly underline?: boolean | undefined;
}

interface Rule {
  /** Matches the path of a span: the class of each span from the outermost down, each with a slash before it. */
  readonly selector: RegExp;
  readonly priority: number;
  readonly property: string;
  readonly value: string;
}

const IMPORTANT = /\s*!\s*important$/;
const IMPORTANT_PRIORITY = 1e6;

function stepPattern(step: string): string | undefined {
  if (step === 'html' || step === 'body') return '^';
  if (step === '*' || step === 'span') return '/[^/]+';
  return /^(?:span|\*)?\.[\w-]+$/.test(step) ? `/${step.split('.')[1]}` : undefined;
}

/** Classes, combined as descendants or children. Any other selector matches nothing in a PO file. */
function compileSelector(selector: string): RegExp | undefined {
  const steps = selector.split(/(\s*>\s*|\s+)/).map((part, index) => {
    if (index % 2 === 0) return stepPattern(part);
    return part.includes('>') ? '' : '(?:/[^/]+)*';
  });
  return steps.includes(undefined) ? undefined : new RegExp(`${steps.join('')}$`);
}

function rulesOf(node: CssAtRuleAST): Rule[] {
  if (!('selectors' in node) || !('declarations' in node)) return [];
  return (node.selectors ?? []).flatMap((text) => {
    const selector = compileSelector(text);
    return node.declarations.flatMap((declaration) => {
      if (!selector || !('property' in declaration)) return [];
      const value = declaration.value.toLowerCase();
      const priority = text.split('.').length + (IMPORTANT.test(value) ? IMPORTANT_PRIORITY : 0);
      return {
        selector,
        priority,
        property: declaration.property.toLowerCase(),
        value: value.replace(IMPORTANT, ''),
      };
    });
  });
}

function declared({ property, value }: Rule, parent: Style): Style {
  const inherits = value === 'inherit';
  const color = (name: 'color' | 'background'): Style => {
    if (inherits || value === 'transparent') return { [name]: parent[name] };
    const parsed = parseColor(value);
    return parsed === undefined ? {} : { [name]: parsed };
  };
  switch (property) {
    case 'color':
      return color('color');
    case 'background':
    case 'background-color':
      return color('background');
    case 'font-weight':
      return { bold: inherits ? parent.bold : value.startsWith('bold') || Number(value) >= 600 };
    case 'font-style':
      return { italic: inherits ? parent.italic : /^(?:italic|oblique)/.test(value) };
    case 'text-decoration':
      return { underline: inherits ? parent.underline : value.includes('underline') };
    default:
      return {};
  }
}

/** The parser recurses into brackets, and takes far more than linear time over those left open. */
function refuseDeepNesting(css: string, file: string | undefined): void {
  let depth = 0;
  for (const [bracket] of css.matchAll(/[(){}]/g)) {
    depth = '({'.includes(bracket) ? depth + 1 : Math.max(depth - 1, 0);
    if (depth > MAX_DEPTH)
      fail('invalid-style', `invalid style sheet: brackets are nested over ${MAX_DEPTH} deep`, { file });
  }
}

function parseRules(css: string, file: string | undefined): Rule[] {
  refuseDeepNesting(css, file);
  const { rules, parsingErrors: [error] = [] } = parse(css, { silent: true }).stylesheet;
  if (error)
    fail('invalid-style', `invalid style sheet: ${error.reason}`, {
      file,
      line: error.line,
      column: error.column,
    });
  return rules.flatMap(rulesOf).sort((a, b) => a.priority - b.priority);
}

/** The cascade of a style sheet over nested spans. */
export class StyleSheet {
  readonly #rules: readonly Rule[];

  constructor(css: string, file?: string) {
    this.#rules = parseRules(css, file);
  }

  /** The style of the span at a path such as `/fuzzy/msgstr/keyword`. The empty path is the whole file. */
  styleAt(path: string): Style {
    const parent = path === '' ? {} : this.styleAt(path.slice(0, path.lastIndexOf('/')));
    const rules = this.#rules.filter(({ selector }) => selector.test(path));
    return rules.reduce<Style>((style, rule) => ({ ...style, ...declared(rule, parent) }), parent);
  }
}
