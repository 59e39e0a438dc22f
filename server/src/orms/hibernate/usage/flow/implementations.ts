import type { JavaClass } from '../../../../languages/java/declarations';
import { getSimpleName } from '../../../../languages/java/imports';
import { java } from '../../../../languages/java/language';
import { loadClass, resolveTypeName } from '../../../../languages/java/names';
import type { HibernateMappings } from '../../mapping/types';
import { isTestFile } from '../../config/xml-mappings';
import { hasAnnotation } from './boundaries';

/** A framework writes the class for these. */
const GENERATED = /^(?:Mapper|FeignClient|Repository|NoRepositoryBean)$/;

/** The class that by its name is the interface's implementation, as `OrderServiceImpl` is, or else its only one. */
export function findImplementation(wanted: JavaClass, mappings: HibernateMappings): JavaClass | undefined {
  const { sources } = mappings;
  const { kind, name } = wanted.declaration;
  if (kind !== 'interface') return undefined;
  const isImplementation = (candidate: JavaClass): boolean =>
    candidate.declaration.interfaces.some(
      (type) =>
        getSimpleName(type.name) === name &&
        resolveTypeName(type.name, candidate, sources).source?.file === wanted.file.file,
    );
  const names = [
    `${name}Impl`,
    `Default${name}`,
    ...(/^I\p{Lu}/u.test(name) ? [name.slice(1), `${name.slice(1)}Impl`] : []),
  ];
  const named = names
    .flatMap((path) => sources.filesNamed(`${path}.java`).flatMap((file) => loadClass({ file, path }, sources) ?? []))
    .filter(isImplementation);
  if (named.length > 0) return named.length === 1 ? named[0] : undefined;
  const [only, other] = listCandidates(wanted, mappings).filter(isImplementation);
  const isConcrete = only?.declaration.kind === 'class' && !only.declaration.modifiers.includes('abstract');
  // Lambdas and subclasses may implement it too, which is unlikely for a bean.
  return isConcrete &&
    !other &&
    hasAnnotation(only.declaration, /^(?:Service|Component|Repository|Transactional|\w+Scoped|Singleton|Stateless)$/)
    ? only
    : undefined;
}

/** The search reads the text of the whole project, so it is spared where it cannot succeed. */
function listCandidates({ declaration }: JavaClass, mappings: HibernateMappings): JavaClass[] {
  const { sources } = mappings;
  const { name, interfaces, members } = declaration;
  const isGenerated = hasAnnotation(declaration, GENERATED) || interfaces.some((each) => /Repository/.test(each.name));
  if (isGenerated || !members.some(({ kind }) => kind === 'method')) return [];
  const heading = new RegExp(`\\b(?:implements|extends)\\s[^{;]*\\b${name.replaceAll('$', '\\$')}\\b`);
  return mappings
    .listFilesMentioning(name)
    .filter((path) => java.sourceFile.test(path) && !isTestFile(path) && heading.test(sources.text(path) ?? ''))
    .flatMap((path) => {
      const file = sources.parsed(path, java);
      return file ? file.classes.map((each) => ({ file, declaration: each })) : [];
    });
}
