import type { TextEdit } from '../../model/edit';
import { isSamePlace } from '../../model/location';
import type { FilePath, Location } from '../../model/location';
import { getBaseName } from '../../languages/directories';
import { findLanguage, getParsedFile } from '../../orms/orm';
import type { Workspace } from '../../workspace/workspace';
import { listEndsDeclaredIn } from './cursor';
import { listHierarchy, listMentionsMadeBy, listProperties } from './mentions';
import { listPropertyMentions } from './property-mentions';
import { findConstantMentions, createMemberEdits, createMentionEdits, validateNewName } from './rename';
import { SYNTAXES } from './uses/syntaxes';
import type { RenameSubject, Uses } from './uses/uses';

export type RenamePlan = { readonly edits: readonly TextEdit[] } | { readonly refusal: string };

/** The names in a file that are known to mean another property, in a mapping or in a declaration. */
function listNamesakesIn(workspace: Workspace, file: FilePath, { property, context }: RenameSubject): Location[] {
  const family = listHierarchy(property.entity, context);
  const unrelated = workspace.entitiesIn(file).filter(({ entity }) => !family.includes(entity));
  const mentions = listEndsDeclaredIn(workspace, file).flatMap((found) => listMentionsMadeBy(found.end, found.context));
  return [
    ...unrelated.flatMap(({ entity }) => listProperties(entity)),
    ...mentions.filter((mention) => mention.property && !isSamePlace(mention.property.location, property.location)),
  ].map(({ location }) => location);
}

/** The first place that may mean the property and is not among those that the rename deals with. */
function findUncertainUse(workspace: Workspace, subject: RenameSubject, uses: Uses): Location | undefined {
  const uncertain = findConstantMentions(subject)[0] ?? uses.uncertain[0];
  if (uncertain) return uncertain;

  // Each of these either follows the rename or means another property.
  const inOptions = listPropertyMentions(workspace, subject.context).map(({ location }) => location);
  for (const file of workspace.sourceFiles().filter((path) => findLanguage(subject.context.orm, path))) {
    const suspects = uses.findPossibleUses(file, workspace.sources.text(file) ?? '');
    if (suspects.length === 0) continue;
    const known = [
      ...[...subject.members, ...uses.certain].map(({ location }) => location),
      ...subject.mentions.map(({ location }) => location),
      ...inOptions,
      ...listNamesakesIn(workspace, file, subject),
    ];
    const unknown = suspects.find(({ end }) => !known.some((place) => place.file === file && place.end === end));
    if (unknown) return unknown;
  }
  return undefined;
}

function describe(workspace: Workspace, { file, end }: Location): string {
  const line = (workspace.sources.text(file) ?? '').slice(0, end).split('\n').length;
  return `${getBaseName(file)}:${line}`;
}

/**
 * A rename for editors in which no type checker helps. It renames the declaration, the mappings that
 * name it and its uses in its own class, and refuses when anything else might refer to it.
 */
export function planRename(workspace: Workspace, subject: RenameSubject, newName: string): RenamePlan {
  const objection = validateNewName(workspace, subject, newName);
  if (objection) return { refusal: objection };

  const { property, context } = subject;
  const { file } = property.location;
  const syntax = SYNTAXES[findLanguage(context.orm, file)?.id ?? ''];
  if (!syntax) return { refusal: `Rename it with the language's own tools.` };
  if (syntax.isReserved(newName)) return { refusal: `"${newName}" is a reserved word.` };
  if (getParsedFile(file, context.orm, workspace.sources)?.hasSyntaxErrors) {
    return { refusal: `Mend the syntax errors in ${getBaseName(file)} first.` };
  }

  const uses = syntax.findUses(subject, newName, workspace.sources);
  const uncertain = findUncertainUse(workspace, subject, uses);
  if (uncertain) {
    return {
      refusal:
        `${property.entity.name}.${property.name} may also be used at ${describe(workspace, uncertain)}, so nothing was renamed. ` +
        `Rename it with the language's own tools; a quick-fix then updates the other side.`,
    };
  }
  const inCode = createMemberEdits([...subject.members, ...uses.certain], newName);
  return { edits: [...inCode, ...createMentionEdits(workspace, subject, newName)] };
}
