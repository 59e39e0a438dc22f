import type { FilePath } from '../../model/location';
import type { Language } from '../language';
import type { Sources } from '../sources';
import type { TypeScriptFile } from './declarations';

export const typescript: Language<TypeScriptFile> = {
  id: 'typescript',
  sourceFile: /(?<!\.d)\.[cm]?tsx?$|(?<!\.min)\.[cm]?js$/,
  manifests: ['package.json'],
  loadParser: async () => (await import('./parser/parse-file')).parseFile,
};

export function getParsedTypeScript(file: FilePath, sources: Sources): TypeScriptFile | undefined {
  return sources.parsed(file, typescript);
}

export function isSpecFile(file: FilePath): boolean {
  return /\.(spec|test)\.\w+$/.test(file);
}
