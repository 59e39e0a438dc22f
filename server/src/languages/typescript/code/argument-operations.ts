import type { Location } from '../../../model/location';
import { asText, createAbsent, createChoice, findOption, isAbsent, isOpenObject, listOptions } from './argument';
import type { Argument, ArgumentOf, TextPart } from './argument';
import type { FileCode } from './file-code';

export const MAX_ALTERNATIVES = 8;

export function getProperty(object: Argument, name: string, location: Location): Argument {
  if (object.kind === 'external' && !object.call)
    return { ...object, name: object.name ? `${object.name}.${name}` : name, location };
  const isKnown =
    listOptions(object).every((option) => option.kind === 'object' || isAbsent(option)) && !isOpenObject(object);
  const value = findOption(object, name);
  if (!value) return isKnown ? createAbsent(location) : { kind: 'unknown', location };
  // Where an entry is skipped, an open object may have a value of its own.
  const mayDiffer =
    listOptions(object).some(({ kind }) => kind === 'unknown') || (!isKnown && listOptions(value).some(isAbsent));
  return mayDiffer ? createChoice([value, { kind: 'unknown', location }], location) : value;
}

export function addEntry(
  object: ArgumentOf<'object'>,
  key: Argument,
  value: Argument,
  place: { location: Location; isShorthand?: boolean; isConditional?: boolean },
): ArgumentOf<'object'> {
  const name = asText(key);
  if (name === undefined || key.kind !== 'text') return { ...object, isOpen: true };
  return { ...object, entries: [...object.entries, { key, name, value, ...place }] };
}

/** A string, a piece of a template, or a key, which has no quotes. */
export function createText(text: string, location: Location, { sources }: FileCode): Argument {
  const source = sources.text(location.file) ?? '';
  if (!/['"`}]/.test(source.charAt(location.start))) return { kind: 'text', location, parts: [{ text, location }] };
  const end = location.end - (source.charAt(location.end - 1) === '{' ? 2 : 1);
  return {
    kind: 'text',
    location,
    parts: [{ text, location: { file: location.file, start: location.start + 1, end } }],
  };
}

export function concatenate(left: Argument, right: Argument, location: Location): Argument | undefined {
  const [lefts, rights] = [listOptions(left), listOptions(right)];
  if (![...lefts, ...rights].some(({ kind }) => kind === 'text')) return undefined;
  const listParts = (side: Argument): readonly TextPart[] => {
    if (side.kind === 'text') return side.parts;
    // A missing value is ruled out by a test that is not read, and is never meant as the text "undefined".
    return [side.kind === 'literal' && !isAbsent(side) ? { text: `${side.value}` } : {}];
  };
  const join = (first: Argument, second: Argument): Argument => ({
    kind: 'text',
    location,
    parts: [...listParts(first), ...listParts(second)],
  });
  if (lefts.length * rights.length > MAX_ALTERNATIVES) return join(left, right);
  return createChoice(
    lefts.flatMap((first) => rights.map((second) => join(first, second))),
    location,
  );
}

export function removeEntry(object: ArgumentOf<'object'>, key: Argument): ArgumentOf<'object'> {
  return { ...object, entries: object.entries.filter(({ name }) => name !== asText(key)) };
}
