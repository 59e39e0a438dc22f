import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/xml';
import type { FilePath } from '../../model/location';
import { UNKNOWN } from '../../model/unknown';
import { getLineEnd } from '../editing/lines';
import { MAX_NESTING } from '../limits';
import type { Sources } from '../sources';
import type { XmlAttribute, XmlDocument, XmlElement } from './elements';

/** The grammar ends a DOCTYPE at its first `>`, so one with declarations between brackets is blanked beforehand. */
const DOCTYPE =
  /^((?:\s|<\?(?:[^?]|\?(?!>))*\?>|<!--(?:[^-]|-(?!->))*-->)*)(<!DOCTYPE(?:[^[>"']|"[^"]*"|'[^']*')*\[[^]*?\]\s*>)/;
const REFERENCE = /&(#x[\da-f]+|#\d+|[^\s&;]+);/gi;
const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** No DTD or entity is ever fetched or expanded. */
export function parseXml(file: FilePath, text: string): XmlDocument {
  const blanked = text.replace(DOCTYPE, (_, prolog: string, doctype: string) => prolog + ' '.repeat(doctype.length));
  return new DocumentReader(file, text).read(parser.parse(blanked).topNode);
}

export function getXmlDocument(file: FilePath, sources: Sources): XmlDocument {
  return sources.cache.get('xml document', file, () => parseXml(file, sources.text(file) ?? ''));
}

class DocumentReader {
  private problem?: { readonly showsAt: number; readonly offset: number; readonly cause: string };

  constructor(
    private readonly file: FilePath,
    private readonly text: string,
  ) {}

  read(top: SyntaxNode): XmlDocument {
    top.cursor().iterate(({ type, from, to, node }) => {
      if (type.name === 'MissingCloseTag') this.reportUnclosed(node);
      else if (type.name === 'MismatchedCloseTag') this.report(from, `${this.text.slice(from, to)} closes nothing`);
      else if (type.isError) this.report(from, 'a tag is incomplete');
    });
    const [first, second] = top.getChildren('Element');
    if (second) this.report(second.from, 'a second root element starts');
    const root = first && this.readElement(first, 0);
    if (!this.problem) return { root };
    const { offset, cause } = this.problem;
    const before = this.text.slice(0, offset);
    const problemSpan = { start: offset, end: getLineEnd(this.text, offset) };
    return { root, problem: `${cause} on line ${before.split(/\r\n?|\n/).length}`, problemSpan };
  }

  /** The first error to show is the cause of the others. It may have its place earlier than that. */
  private report(showsAt: number, cause: string, offset = showsAt): void {
    if (!this.problem || showsAt < this.problem.showsAt) this.problem = { showsAt, offset, cause };
  }

  private reportUnclosed({ from, parent }: SyntaxNode): void {
    const name = this.slice(parent?.firstChild?.getChild('TagName') ?? null);
    this.report(from, `an end tag is missing for the <${name}>`, parent?.from);
  }

  private slice(node: SyntaxNode | null): string {
    return node ? this.text.slice(node.from, node.to) : '';
  }

  private readElement(node: SyntaxNode, depth: number): XmlElement {
    const tag = node.firstChild ?? node;
    const children: XmlElement[] = [];
    const entityReferences: string[] = [];
    let text = '';
    for (let child = tag.nextSibling; child; child = child.nextSibling) {
      if (child.name === 'Element' && depth >= MAX_NESTING) this.report(child.from, 'elements are nested too deeply');
      else if (child.name === 'Element') children.push(this.readElement(child, depth + 1));
      else if (child.name === 'Text') text += this.slice(child);
      else if (child.name === 'Cdata') text += this.slice(child).slice('<![CDATA['.length, -']]>'.length);
      else if (child.name.endsWith('Reference')) {
        const name = this.slice(child).slice(1, -1);
        const character = decodeReference(name);
        if (character === undefined) entityReferences.push(name);
        else text += character;
      }
    }
    const attributes = tag.getChildren('Attribute').flatMap((attribute) => this.readAttribute(attribute) ?? []);
    const repeated = attributes.find(({ name }, index) => attributes.findIndex((each) => each.name === name) < index);
    if (repeated) this.report(repeated.start, `the attribute ${repeated.name} is repeated`);
    const trimmed = text.trim();
    const textStart = trimmed ? this.text.slice(tag.to, node.to).indexOf(trimmed) : -1;
    return {
      file: this.file,
      start: node.from,
      end: node.to,
      name: this.slice(tag.getChild('TagName')).replace(/^.*:/, ''),
      startTag: { start: tag.from, end: tag.to },
      attributes,
      children,
      text: trimmed,
      textSpan: textStart < 0 ? undefined : { start: tag.to + textStart, end: tag.to + textStart + trimmed.length },
      entityReferences,
    };
  }

  private readAttribute(node: SyntaxNode): XmlAttribute | undefined {
    const quoted = node.getChild('AttributeValue');
    if (!quoted) return undefined;
    const valueSpan = { start: quoted.from + 1, end: Math.max(quoted.to - 1, quoted.from + 1) };
    const written = this.text.slice(valueSpan.start, valueSpan.end);
    if (written.includes('<')) this.report(node.from, 'a value lacks its closing quote, or holds a "<"');
    const isReadable = [...written.matchAll(REFERENCE)].every(([, name = '']) => decodeReference(name) !== undefined);
    const value = written.replace(/\r\n|\s/g, ' ').replace(REFERENCE, (_, name: string) => decodeReference(name) ?? '');
    const name = this.slice(node.getChild('AttributeName'));
    return { start: node.from, end: node.to, name, value: isReadable ? value : UNKNOWN, valueSpan };
  }
}

/** Undefined for an entity that only a DTD defines. */
function decodeReference(name: string): string | undefined {
  if (!name.startsWith('#')) return PREDEFINED.get(name);
  const code = Number(name.replace(/^#x/i, '0x').replace('#', ''));
  return code <= 0x10_ff_ff ? String.fromCodePoint(code) : undefined;
}
