import { containsOffset } from '../../../model/location';
import { resolveClassHierarchy } from '../../../languages/typescript/class-hierarchy';
import type { TypeScriptFile } from '../../../languages/typescript/declarations';
import { getParsedTypeScript } from '../../../languages/typescript/typescript-language';
import { getParsedFile } from '../../../orms/orm';
import { createUsePattern, findMatches } from './uses';
import type { RenameSyntax } from './uses';

function isInCommentLine(text: string, offset: number): boolean {
  const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
  return /^\s*(\/\/|\/?\*)/.test(before) && !before.includes('*/');
}

const findUses: RenameSyntax['findUses'] = ({ property, name, context }, _newName, sources) => {
  const { file, start } = property.location;
  const text = sources.text(file) ?? '';
  const parsed = getParsedFile(file, context.orm, sources) as TypeScriptFile | undefined;
  const body = parsed?.classes.find((declaration) => containsOffset(declaration.body, start))?.body;
  // Inside a nested function or class, `this` is something else.
  const hasOneThis = body !== undefined && !/\b(function|class)\b/.test(text.slice(body.start, body.end));
  const onThis = findMatches(file, text, createUsePattern('(?<=\\bthis\\.)', name));
  const suspects = [
    // comment.post, also inside a query's text
    createUsePattern('(?<!\\.\\.)\\.\\s*', name),
    // { post }, { post: … }, and the members of types and subclasses
    createUsePattern('[{,;]\\s*(?:(?:public|readonly|declare|override)\\s+)*', name, '(?=\\s*[?!]?[:,}=])'),
    // relations: ['post'], populate: ['post.author']
    createUsePattern('(?<!(?:Entity\\(|(?:name|tableName):\\s*))[\'"`]', name, '(?=[\'"`.:])'),
  ];
  return {
    certain: hasOneThis
      ? onThis.filter((use) => containsOffset(body, use.start)).map((location) => ({ location, prefix: '' }))
      : [],
    uncertain: [],
    findPossibleUses: (other, content) =>
      findMatches(other, content, ...suspects).filter((place) => !isInCommentLine(content, place.start)),
  };
};

const listMemberNames: RenameSyntax['listMemberNames'] = ({ name, location: { file } }, sources) => {
  const declaration = getParsedTypeScript(file, sources)?.classes.find((each) => each.name === name);
  return (declaration ? resolveClassHierarchy({ declaration, scope: { file, sources } }).classes : [])
    .flatMap((each) => each.declaration.members)
    .flatMap((member) => (member.modifiers.includes('static') ? [] : member.name));
};

export const typeScriptSyntax: RenameSyntax = {
  isReserved: (name) => name === 'constructor',
  listMemberNames,
  findUses: findUses,
};
