import { er } from '@mermaid-js/diagram-er';
import mermaid from '@mermaid-js/mermaid-base';

await mermaid.registerPlugins([er]);

/** What Mermaid's own parser makes of the text, with its entity codes read back. */
export async function parsedByMermaid(text: string) {
  await mermaid.parse(text);
  const { direction, entities, relationships } = (await mermaid.prepare(text)).parse.model as any;
  const decoded = (label: string) => label.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
  const positionOf = ({ name }) => entities.findIndex((entity) => entity.name === name);
  return {
    direction,
    entities: entities.map(({ alias, attributes }) => ({
      title: decoded(alias),
      attributes: attributes.map(({ type, name, keys, comment }) => ({ type, name, keys, comment: decoded(comment) })),
    })),
    relationships: relationships.map(({ from, to, label }) => ({
      from: positionOf(from),
      to: positionOf(to),
      label: decoded(label),
      cardinalities: [from.cardinality, to.cardinality],
    })),
  };
}
