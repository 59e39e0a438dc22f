import { locate } from '../model/location';
import type { Location } from '../model/location';
import { UNKNOWN } from '../model/unknown';
import { didYouMean, findClosest, joinWords } from '../model/wording';
import { findAttribute, findChild, getText, locateTag } from '../languages/xml/elements';
import type { XmlAttribute, XmlElement } from '../languages/xml/elements';
import { getXmlDocument } from '../languages/xml/parser';
import {
  VOCABULARIES,
  findXmlElement,
  isAtLeast,
  isHibernate,
  isOrmExtension,
  listAllowedValues,
  listClassElements,
} from '../orms/hibernate/api';
import type { HibernateProject, XmlFormat } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage, Report } from './rule';
import { hibernateRefuses } from './support/hibernate';
import { warning } from './support/reports';

const COLLECTION = /^(set|bag|idbag|list|map|array)$/;
const CONTENT = ['one-to-many', 'many-to-many', 'element', 'composite-element', 'many-to-any'];
const PROPERTY = /^(id|version|property|(many|one)-to-one|component|any|set|bag|idbag|list|map|array)$/;

interface Validation {
  readonly format: XmlFormat;
  readonly project: HibernateProject;
  readonly text: string;
  /** Each is checked with its own entity. */
  readonly classes: readonly XmlElement[];
}

export const invalidXmlMapping = defineRule({
  id: 'invalid-xml-mapping',
  severity: 'error',
  summary: 'A mapping file has an element, an attribute or a value that its format does not allow.',
  hibernateXml: {
    checkEntity({ xml, project }, { sources }) {
      const element = findXmlElement(xml, sources);
      const { root, problem } = (element && getXmlDocument(element.file, sources)) ?? {};
      // Other providers and Hibernate's own mapping.xml have schemas of their own.
      const isOtherSchema = /eclipse|openjpa|orm\/mapping/.test(getText(root, 'xmlns') ?? '');
      if (!xml || !element || !root || problem || isOtherSchema || !isHibernate(project)) return [];
      const classes = listClassElements(root);
      const validation = { format: xml.format, project, text: sources.text(root.file) ?? '', classes };
      return (element === classes[0] ? [root, element] : [element]).flatMap((each) => validate(each, validation));
    },
  },
});

function validate(element: XmlElement, validation: Validation): Report[] {
  const { format, classes } = validation;
  const allowed = VOCABULARIES[format].get(element.name);
  if (!allowed) return format === 'orm' && isOrmExtension(element) ? [] : [reportElement(element, validation)];
  return [
    ...element.attributes.flatMap((attribute) => checkAttribute(attribute, element, allowed, validation) ?? []),
    ...(format === 'hbm' ? checkParts(element, validation) : []),
    ...element.children.flatMap((child) => (classes.includes(child) ? [] : validate(child, validation))),
  ];
}

function offerWord(word: string | undefined, ...places: Location[]): Report['fixes'] {
  return () => [
    word ? { title: `Change to ${word}`, edits: places.map((place) => ({ ...place, text: word })) } : undefined,
  ];
}

function reportElement({ name, file, start, end }: XmlElement, { format, project, text }: Validation): Report {
  const choices = [...VOCABULARIES[format].keys()];
  const written = text.slice(start, end);
  const offsets = [written.indexOf(name), ...(written.endsWith('/>') ? [] : [written.lastIndexOf(name)])];
  const places = offsets.map((offset) => ({ file, start: start + offset, end: start + offset + name.length }));
  return {
    ...hibernateRefuses(project, `${format}.xml has no element <${name}>.${didYouMean(name, choices)}`),
    location: places[0] ?? { file, start, end },
    fixes: offerWord(findClosest(name, choices), ...places),
  };
}

/** Since 6, Hibernate does not validate the file, and skips what it does not know. */
function describeSkipped(reason: string, project: HibernateProject): DiagnosticMessage {
  return isAtLeast(project, 6)
    ? warning(`Hibernate ignores this, because ${reason}`)
    : hibernateRefuses(project, reason);
}

function checkAttribute(
  attribute: XmlAttribute,
  element: XmlElement,
  allowed: readonly string[],
  { format, project }: Validation,
): Report | undefined {
  const { name, start, valueSpan } = attribute;
  if (/^xmlns$|:/.test(name)) return undefined;
  if (!allowed.includes(name)) {
    const choices = allowed.filter((choice) => !findAttribute(element, choice));
    const location = { file: element.file, start, end: start + name.length };
    const reason = `<${element.name}> has no attribute ${name}.${didYouMean(name, choices) || ' Remove it.'}`;
    return { ...describeSkipped(reason, project), location, fixes: offerWord(findClosest(name, choices), location) };
  }
  const value = attribute.value.trim();
  const values = listAllowedValues(element, name, format);
  if (!values || value === UNKNOWN || values.includes(value)) return undefined;
  const words = values.filter((each) => !/\d/.test(each));
  const reason = `${name} on a <${element.name}> cannot be "${value}". Write ${joinWords(words, 'or')}.`;
  const location = locate(element.file, valueSpan);
  // A to-one is lazy by default, so this one does what its author meant.
  const isHarmless = isAtLeast(project, 6) && format === 'hbm' && name === 'lazy' && value === 'true';
  const diagnostic = format === 'orm' ? hibernateRefuses(project, reason) : describeSkipped(reason, project);
  const meant = name === 'lazy' && value === 'true' ? 'proxy' : findClosest(value, words);
  return { ...diagnostic, isAdvice: isHarmless, location, fixes: offerWord(meant, location) };
}

function checkParts(element: XmlElement, { format, project }: Validation): Report[] {
  const { name, children, entityReferences } = element;
  const refuse = (reason: string, place = element): Report => ({
    ...hibernateRefuses(project, reason),
    location: locateTag(place),
  });
  const isWhole = entityReferences.length === 0 && children.every((child) => VOCABULARIES[format].has(child.name));
  const lacks = (...names: string[]): boolean => isWhole && !findChild(element, ...names);
  const properties = children.filter((child) => PROPERTY.test(child.name) && getText(child, 'name'));
  const repeats = properties.filter(
    (each) => properties.find((first) => getText(first, 'name') === getText(each, 'name')) !== each,
  );
  return [
    COLLECTION.test(name) && lacks('key') && refuse(`this <${name}> has no <key>. Add <key column="…"/>.`),
    COLLECTION.test(name) &&
      lacks(...CONTENT) &&
      refuse(`this <${name}> does not say what it holds. Add <one-to-many>, <many-to-many> or <element>.`),
    name === 'list' &&
      lacks('list-index', 'index') &&
      refuse('a <list> needs a <list-index>. Add one, or make it a <bag>.'),
    /^(property|many-to-one)$/.test(name) &&
      getText(element, 'column') &&
      findChild(element, 'column') &&
      refuse('a column attribute cannot stand beside a <column>. Keep one of them.'),
    ...(/class$/.test(name) ? repeats : []).map((each) =>
      refuse(`${getText(each, 'name')} is mapped twice. Remove one of them.`, each),
    ),
  ].filter((report) => typeof report === 'object');
}
