import { locate } from '../../model/location';
import type { Location, Span } from '../../model/location';
import { UNKNOWN } from '../../model/unknown';

export const XML_FILE = /\.xml$/;

/** The span covers `name="value"`. */
export interface XmlAttribute extends Span {
  readonly name: string;
  /** `UNKNOWN` when it refers to an entity that a DTD declares. */
  readonly value: string;
  /** Between the quotes. */
  readonly valueSpan: Span;
}

/** The span reaches from the start tag to the end tag. */
export interface XmlElement extends Location {
  /** Without a namespace's prefix. */
  readonly name: string;
  readonly startTag: Span;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** The text directly in it, trimmed. */
  readonly text: string;
  /** Where `text` is. Absent when a reference, a comment or a child interrupts it. */
  readonly textSpan?: Span;
  /** The names of the DTD's entities that are used directly in it. They are never expanded. */
  readonly entityReferences: readonly string[];
}

export interface XmlDocument {
  /** In a malformed document, what could be made of it. */
  readonly root?: XmlElement;
  /** The first reason why it is not well-formed, with its line. */
  readonly problem?: string;
  readonly problemSpan?: Span;
}

export function findAttribute(element: XmlElement | undefined, name: string): XmlAttribute | undefined {
  return element?.attributes.find((attribute) => attribute.name === name);
}

/** An empty value counts as not written. */
export function getText(element: XmlElement | undefined, attribute: string): string | undefined {
  return findAttribute(element, attribute)?.value.trim() || undefined;
}

export function getFlag(element: XmlElement | undefined, attribute: string): boolean | undefined {
  const text = getText(element, attribute);
  return text === undefined ? undefined : text === 'true' || text === '1';
}

export function getNumber(element: XmlElement | undefined, attribute: string): number | typeof UNKNOWN | undefined {
  const text = getText(element, attribute);
  if (text === undefined) return undefined;
  return /^-?\d+$/.test(text) ? Number(text) : UNKNOWN;
}

export function listChildren(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return element?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function findChild(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return element?.children.find(({ name }) => names.includes(name));
}

/** The element and all in it, in the order of the text. */
export function listDescendants(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(listDescendants)];
}

export function locateTag({ file, startTag }: XmlElement): Location {
  return locate(file, startTag);
}

/** Where an attribute's value is written, or else the start tag. */
export function locateValue(element: XmlElement, attribute: string): Location {
  return locate(element.file, findAttribute(element, attribute)?.valueSpan ?? element.startTag);
}
