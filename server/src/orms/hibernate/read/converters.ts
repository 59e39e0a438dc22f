import { getEntityFile } from '../../../model/entity';
import { isInside } from '../../../model/location';
import type { FilePath } from '../../../model/location';
import { resolveClassHierarchy } from '../../../languages/java/class-hierarchy';
import type { JavaClass, JavaType } from '../../../languages/java/declarations';
import { getJvmFile } from '../../../languages/jvm';
import { loadClass, resolveType } from '../../../languages/java/names';
import type { Sources } from '../../../languages/sources';
import type { ReadContext } from '../../orm';
import { AnnotationSet } from './annotations';
import type { ReadSite } from './site';
import { nameCustomType } from './user-types';
import { resolveClassName } from './xml/class-index';

interface Conversion {
  readonly file: FilePath;
  readonly attributeType: JavaType;
  readonly databaseType: JavaType;
}

const LIBRARY_CONVERTERS: ReadonlyMap<string, string> = new Map([
  ['org.hibernate.type.YesNoConverter', 'Character'],
  ['org.hibernate.type.TrueFalseConverter', 'Character'],
  ['org.hibernate.type.NumericBooleanConverter', 'Integer'],
]);

/** The type that a converter stores, or undefined when its class cannot be read. */
export function readDatabaseType(converter: JavaType, sources: Sources): JavaType | undefined {
  const simpleName = LIBRARY_CONVERTERS.get(converter.qualifiedName ?? '');
  if (simpleName) return { simpleName, qualifiedName: `java.lang.${simpleName}`, arguments: [], dimensions: 0 };
  const declared = converter.source && loadClass(converter.source, sources);
  return declared && readConversion(declared, sources)?.databaseType;
}

/** The type stored by a converter with `autoApply` that is in this module, or beside the class that it converts. */
export function readAutoAppliedType(type: JavaType, { context, project, entity }: ReadSite): JavaType | undefined {
  const conversions = context.sources.cache.get('hibernate converters', '', () => indexAutoAppliedConversions(context));
  return conversions
    .get(type.qualifiedName)
    ?.find(
      ({ file, attributeType }) =>
        isSameType(attributeType, type) &&
        (!file.includes('/src/test/') || entity.includes('/src/test/')) &&
        (type.source !== undefined || isInside(project.root, file)),
    )?.databaseType;
}

function isSameType(first: JavaType, second: JavaType | undefined): boolean {
  return (
    first.simpleName === second?.simpleName &&
    first.source?.file === second.source?.file &&
    first.dimensions === second.dimensions &&
    first.arguments.every((argument, index) => isSameType(argument, second.arguments[index]))
  );
}

function indexAutoAppliedConversions(context: ReadContext): ReadonlyMap<string | undefined, readonly Conversion[]> {
  const { sources } = context;
  const byType = new Map<string | undefined, Conversion[]>();
  for (const path of context.configurationFiles()) {
    const file = getJvmFile(path, sources);
    for (const declaration of file?.classes ?? []) {
      const converter = file && { file, declaration };
      const annotations = converter && new AnnotationSet(declaration.annotations, converter, sources);
      const conversion =
        converter && annotations?.get('Converter')?.flag('autoApply') === true && readConversion(converter, sources);
      if (!conversion) continue;
      const key = conversion.attributeType.qualifiedName;
      byType.set(key, [...(byType.get(key) ?? []), conversion]);
    }
  }
  return byType;
}

function readConversion(converter: JavaClass, sources: Sources): Conversion | undefined {
  for (const bound of resolveClassHierarchy(converter, sources).classes) {
    const implemented = bound.declaration.interfaces.find(({ name }) => name.endsWith('AttributeConverter'));
    const [attributeType, databaseType] = implemented
      ? resolveType(implemented, bound, sources, bound.bindings).arguments
      : [];
    if (attributeType && databaseType) return { file: converter.file.file, attributeType, databaseType };
  }
  return undefined;
}

/** The short name or the class that `@Type` or `@JdbcType` gives. A class of the project's own has none. */
export function readTypeName(
  annotations: AnnotationSet,
  prefix: '' | 'MapKey',
  { entity, context: { sources } }: ReadSite,
): string | undefined {
  const written = annotations.get(`${prefix}Type`) ?? annotations.get(`${prefix}JdbcType`);
  const name = written?.text('type');
  const named = name?.includes('.') ? resolveClassName(name, getEntityFile(entity), sources) : undefined;
  const type = written?.type('value') ?? (named?.source && named);
  return type ? nameCustomType(type, sources) : name;
}

export function readTypeDefinitions(annotations: AnnotationSet, sources: Sources): ReadonlyMap<string, string> {
  return new Map(
    annotations.all('TypeDef').flatMap((definition) => {
      const [name, type] = [definition.text('name'), definition.type('typeClass')];
      const defined = type && nameCustomType(type, sources);
      return name && defined ? [[name, defined]] : [];
    }),
  );
}
