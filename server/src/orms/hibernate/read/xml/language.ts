import { qualify } from '../../../../languages/java/imports';
import { loadQueryParser } from '../../../../languages/jpql';
import type { Language, ParsedFile } from '../../../../languages/language';
import type { Sources } from '../../../../languages/sources';
import { XML_FILE, findChild, getText, listChildren, listDescendants } from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import { getXmlDocument, parseXml } from '../../../../languages/xml/parser';
import type { FilePath } from '../../../../model/location';
import { MAPPING_ROOT } from '../../config/xml-mappings';
import type { XmlFormat } from '../../mapping/types';

export const HBM_SUBCLASSES = ['subclass', 'joined-subclass', 'union-subclass'];
const HBM_CLASSES = ['class', ...HBM_SUBCLASSES];
const ORM_CLASSES = ['entity', 'mapped-superclass', 'embeddable'];

export interface OutlinedClass {
  readonly tag: string;
  /** What other mappings call it: its `entity-name`, or else `className`. */
  readonly name: string;
  /** Qualified, with dots before nested classes too. Absent for an entity that is a map. */
  readonly className?: string;
  /** The `name` of the class that it extends, in hbm.xml. */
  readonly parent?: string;
}

export interface MappingOutline {
  readonly format: XmlFormat;
  /** In the order of `listClassElements`. */
  readonly classes: readonly OutlinedClass[];
  /** Whether it has what other files use: a `<typedef>`, a generator, a converter or the defaults of the unit. */
  readonly hasSharedParts: boolean;
  readonly isMalformed: boolean;
}

interface MappingFile extends ParsedFile {
  readonly outline: MappingOutline;
}

export const mappingXml: Language<MappingFile> = {
  id: 'xml',
  sourceFile: XML_FILE,
  manifests: [],
  mappingOnly: MAPPING_ROOT,
  locateProblem: (file, text) => parseXml(file, text).problemSpan,
  // A file may hold named queries, in a workspace that has no class to load their parser.
  loadParser: () => loadQueryParser().then(() => parseMappingFile),
};

function parseMappingFile(file: FilePath, text: string): MappingFile {
  const { root, problem } = parseXml(file, text);
  if (problem) throw new Error(`it is not well-formed XML: ${problem}`);
  return { outline: createOutline(root, false), hasSyntaxErrors: false };
}

/** Of a malformed file, what can be made out, so that its classes are not taken for unmapped ones. */
export function getMappingOutline(file: FilePath, sources: Sources): MappingOutline {
  const outline = sources.outline(file, mappingXml);
  if (outline) return outline;
  const { root, problem } = getXmlDocument(file, sources);
  return createOutline(root, problem !== undefined);
}

export function listClassElements(root: XmlElement | undefined): XmlElement[] {
  const tags = root?.name === 'hibernate-mapping' ? HBM_CLASSES : ORM_CLASSES;
  return root ? listDescendants(root).filter(({ name }) => tags.includes(name)) : [];
}

/** A name without a dot is in the file's package. */
export function qualifyClassName(name: string, root: XmlElement): string {
  const packageName = getText(root, 'package') ?? findChild(root, 'package')?.text ?? '';
  return (name.includes('.') ? name : qualify(packageName, name)).replaceAll('$', '.');
}

function createOutline(root: XmlElement | undefined, isMalformed: boolean): MappingOutline {
  const format = root?.name === 'hibernate-mapping' ? 'hbm' : 'orm';
  const elements = listClassElements(root);
  const findClassName = (element: XmlElement): string | undefined => {
    const written = getText(element, format === 'hbm' ? 'name' : 'class');
    return written && root && qualifyClassName(written, root);
  };
  const getName = (element: XmlElement): string => getText(element, 'entity-name') ?? findClassName(element) ?? '';
  const classes = elements.map((element) => {
    const outer = elements.find(({ children }) => children.includes(element));
    const parent = outer ? getName(outer) : getText(element, 'extends');
    return { tag: element.name, name: getName(element), className: findClassName(element), parent };
  });
  const shared = ['typedef', 'sequence-generator', 'table-generator', 'converter', 'persistence-unit-metadata'];
  return { format, classes, hasSharedParts: listChildren(root, ...shared).length > 0, isMalformed };
}
