import { listCodeActions } from '../../server/src/features/actions/code-actions';
import type { Fix } from '../../server/src/model/edit';
import type { Files, Fixture } from './fixture';

const IMPORTS = 'import jakarta.persistence.*;\nimport java.util.*;\n';

/**
 * One entity for each name, with a generated id and the given members. Lines that start with `import`,
 * or with `class` and then annotations, go above the class.
 */
export function entities(members: Record<string, string>): Files {
  return Object.fromEntries(
    Object.entries(members).map(([name, text]) => {
      const lines = text.trim().split(/\n\s*/);
      const imports = lines.filter((line) => line.startsWith('import ')).map((line) => `${line}\n`);
      const annotations = lines.filter((line) => line.startsWith('class ')).map((line) => `${line.slice(6)}\n`);
      const body = lines.filter((line) => line && !/^(import|class) /.test(line));
      if (!/@(Embedded)?Id\b/.test(text)) body.unshift('@Id @GeneratedValue Long id;');
      const indented = body.map((line) => `    ${line}\n`).join('');
      return [
        `${name}.java`,
        `${IMPORTS}${imports.join('')}\n@Entity\n${annotations.join('')}public class ${name} {\n${indented}}\n`,
      ];
    }),
  );
}

export type FixOf = (fixture: Fixture) => Fix | undefined;

/** Spells a `MappingChange`, in which ends are given by their labels. */
export function change(kind: string, label: string, details: Record<string, string> = {}): FixOf {
  return (fixture) => {
    const { end, context } = fixture.end(label);
    const resolved = Object.entries(details).map(([key, value]) => {
      if (key === 'option') return [key, end.written[value]];
      return [key, value.includes('.') ? fixture.end(value).end : value];
    });
    return context.orm.createFix({ kind, end, ...Object.fromEntries(resolved) }, context);
  };
}

/** Calls a fix that only Hibernate has. */
export function own(write: (end: any, mappings: any) => Fix | undefined, label: string): FixOf {
  return (fixture) => {
    const { end, context } = fixture.end(label);
    return write(end, context);
  };
}

/** The first fix of the rule's first finding. */
export function offeredBy(rule: string, position = 0): FixOf {
  return (fixture) =>
    fixture
      .findings()
      .find((finding) => finding.rule === rule)
      ?.fixes()[position];
}

/** What the light bulb offers on the association "Post.comments", less the suppressions. */
export function actionsOn(fixture: Fixture, label: string) {
  const { declaration } = fixture.end(label).end;
  return listCodeActions(fixture.workspace, declaration, ({ kind }) => kind !== 'suppression').actions;
}
