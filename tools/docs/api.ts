// The API reference, read from the declarations that are published.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from '@babel/parser';
import { ROOT } from '../workspace.js';

interface Declaration {
  readonly name: string;
  readonly file: string;
  /** With its doc comment, and all overloads of a function. */
  text: string;
}

interface Module {
  readonly declarations: Map<string, Declaration>;
  /** For each name that is imported or exported from elsewhere: that file, and the name there. */
  readonly links: Map<string, readonly [file: string, name: string]>;
  readonly exported: string[];
}

const modules = new Map<string, Module>();

function loadModule(file: string): Module {
  const loaded = modules.get(file);
  if (loaded) return loaded;
  const source = readFileSync(file, 'utf8');
  const module: Module = { declarations: new Map(), links: new Map(), exported: [] };
  modules.set(file, module);

  for (const node of parse(source, { sourceType: 'module', plugins: [['typescript', { dts: true }]] }).program
    .body) {
    if ((node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration') && node.source) {
      const target = join(dirname(file), node.source.value.replace(/\.js$/, '.d.ts'));
      for (const { start, end } of node.specifiers) {
        const [there = '', here = there] = source
          .slice(start ?? 0, end ?? 0)
          .replace(/^type /, '')
          .split(' as ');
        if (node.source.value.startsWith('.')) module.links.set(here, [target, there]);
        if (node.type === 'ExportNamedDeclaration') module.exported.push(here);
      }
      continue;
    }
    const code = source.slice(node.start ?? 0, node.end ?? 0).replace(/^(?:export )?(?:declare )?/, '');
    const name = /^(?:abstract )?(?:function|class|interface|type|const) (\w+)/.exec(code)?.[1];
    if (name === undefined) continue;
    const comment = node.leadingComments?.at(-1);
    const text =
      (comment?.value.startsWith('*') ? `/*${comment.value}*/\n` : '') + code.replace(/^ *#private;\n/m, '');
    const overloaded = module.declarations.get(name);
    if (overloaded) overloaded.text += `\n${text}`;
    else module.declarations.set(name, { name, file, text });
    if (!overloaded && node.type === 'ExportNamedDeclaration') module.exported.push(name);
  }
  return module;
}

function resolveName(file: string, name: string): Declaration | undefined {
  const { declarations, links } = loadModule(file);
  const link = links.get(name);
  return declarations.get(name) ?? (link && resolveName(...link));
}

function codeBlock(declarations: Iterable<Declaration>): string {
  const texts = [...declarations].map(({ text }) =>
    text.replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2)),
  );
  return `\`\`\`ts\n${texts.join('\n\n')}\n\`\`\``;
}

/** The exports of an entry point by package, each followed by the types that it mentions. */
function describeEntry(types: string): [heading: string, code: string][] {
  const file = join(ROOT, types);
  const found = new Set<Declaration>();
  const unexported = new Set<Declaration>();
  for (const name of loadModule(file).exported) {
    const declaration = resolveName(file, name);
    if (!declaration) throw new Error(`cannot find the declaration of ${name}`);
    found.add(declaration);
    if (name !== declaration.name) declaration.text = `// Exported as ${name}.\n${declaration.text}`;
  }
  // The set grows while it is walked.
  for (const { file: home, text } of found) {
    for (const word of text.replace(/\/\*[^]*?\*\//g, '').match(/\b[A-Z]\w+/g) ?? []) {
      const mentioned = resolveName(home, word);
      if (!mentioned || found.has(mentioned)) continue;
      found.add(mentioned);
      unexported.add(mentioned);
    }
  }
  const packageOf = ({ file: home }: Declaration): string =>
    /types[\\/]([\w-]+)[\\/]src/.exec(home)?.[1] ?? '';
  const marked = [...found].map((each) =>
    unexported.has(each) ? { ...each, text: `// Not exported.\n${each.text}` } : each,
  );
  return [...new Set(marked.map(packageOf))].map((name) => [
    name,
    codeBlock(marked.filter((each) => packageOf(each) === name)),
  ]);
}

/** The first `types` file in a part of a manifest's `exports`. */
function typesOf(conditions: unknown): string | undefined {
  return /"types":"([^"]+)"/.exec(JSON.stringify(conditions))?.[1];
}

export function apiReference(): string {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
    exports: Record<string, unknown>;
  };
  const sections = Object.entries(exports).flatMap(([path, conditions]) => {
    const types = typesOf(conditions);
    if (types === undefined) return [];
    return [
      `## \`msgkit${path.slice(1)}\``,
      ...describeEntry(types).map(([name, code]) => `### From ${name}\n\n${code}`),
    ];
  });
  const introduction =
    'Made from the published types by `npm run docs`. A test fails when the types and this page differ, so every change\n' +
    'to the public API shows here. Whatever has been released stays valid in every later release.';
  return `${['# API reference', introduction, ...sections].join('\n\n')}\n`;
}
