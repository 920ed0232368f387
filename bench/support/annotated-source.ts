const MARKER = '@Debuggable';

/** An annotated view model of 30 lines. */
function viewModel(name: string, options: string): string {
  return `${MARKER}(${options})
export class ${name} {
  readonly query$ = new BehaviorSubject('');
  items: Item[] = [];
  #loading = false;
  count = 0;

  constructor(private readonly api: Api) {}

  async search${name}(query: string, page = 1): Promise<number> {
    this.#loading = true;
    try {
      const found = await this.api.search(query.trim(), { page, size: 20 });
      this.items.push(...found.filter((item) => item.score > 0.5));
      return found.length;
    } finally {
      this.#loading = false;
    }
  }

  select(id: number): Item | undefined {
    this.count += 1;
    return this.items.find((item) => item.id === id);
  }

  dispose(): void {
    this.query$.complete();
  }
}
`;
}

/** A file of annotated view models. Their names hold `prefix`. */
export function annotatedSource(lines: number, prefix = 'Model', options = '{}'): string {
  const header = "import { Debuggable } from 'debuggable';\nimport { BehaviorSubject } from 'rxjs';\n";
  return (
    header +
    Array.from({ length: lines / 30 }, (_, index) => viewModel(`${prefix}${index}`, options)).join('\n')
  );
}
