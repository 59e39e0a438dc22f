import type { FilePath } from '../../model/location';
import type { Sources } from '../../languages/sources';
import type { Configurations } from './configurations';
import { CONFIGURATION_FILE } from './format';

/** The decorators that `relation-lens.json` declares. One of them makes a file worth parsing. */
export class DeclaredDecorators {
  /** By configuration file, the names that it declared when it last changed. */
  private readonly known = new Map<FilePath, string>();

  constructor(
    private readonly configurations: Configurations,
    private readonly sources: Sources,
  ) {}

  areUsedIn(file: FilePath, text: string): boolean {
    const configurationFile =
      this.sources.filesNamed(CONFIGURATION_FILE).length > 0 && this.configurations.fileFor(file);
    if (!configurationFile) return false;
    const names = this.configurations.listDecoratorsIn(configurationFile);
    return names.length > 0 && text.includes('@') && names.some((name) => text.includes(name));
  }

  /** Reads the configuration again, and tells whether its names have changed. */
  refresh(configurationFile: FilePath): boolean {
    const exists = this.sources.isFile(configurationFile);
    const names = exists ? JSON.stringify(this.configurations.listDecoratorsIn(configurationFile)) : '';
    if (this.known.get(configurationFile) === names) return false;
    this.known.set(configurationFile, names);
    return true;
  }
}
