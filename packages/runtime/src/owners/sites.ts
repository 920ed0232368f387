import { Redaction } from '../capture/redact.js';
import type { Location, LoggerLike } from '../log/entry.js';
import type { CallData } from './call-data.js';
import type { DebuggableOptions } from './options.js';

/** The build's settings, as each generated file states them. */
interface ModuleData {
  readonly file: string;
  /** The `auto` option has selected the file. */
  readonly auto?: true;
  readonly observeFlow?: false;
  readonly logAction?: false;
  readonly redact?: readonly string[] | false;
  readonly disposeMethods?: readonly string[];
  /** A getter, because an import cycle may run this file before the logger's. */
  readonly logger?: () => LoggerLike | undefined;
}

/** A class's field, or an object's key. */
export interface MemberData {
  readonly name: string;
  readonly at: readonly [line: number, column: number];
  readonly secret?: true;
  /** The fields and getters that pass it on under another name. */
  readonly exposedAs?: readonly string[];
  /** The class only assigns it, so a base class may be the one that declares it. */
  readonly inferred?: true;
}

/** What the transform knows of one place in the source. */
export interface SiteData extends MemberData {
  /** The owner's name, for a function or variable. */
  readonly owner?: string;
  /** It has no marker of its own, and is tracked because of `auto`, `traceAll` or a file marker. */
  readonly auto?: true;

  /** For each parameter, its name and the names that it is stored under. A rest parameter is last. */
  readonly params?: readonly (readonly string[])[];
  readonly rest?: true;
  /** The names that the result is made from. */
  readonly results?: readonly string[];
  readonly async?: true;
  readonly generator?: true;
  readonly disposes?: true;
  readonly callsSuper?: true;
  readonly defaultExport?: true;
  /** A variable whose initializer is a call or `new`, and so does not merely name something else. */
  readonly made?: true;
  /** A module-level variable that is tracked whatever it holds, and listed once it has changed. */
  readonly isData?: true;
  /** A value that no variable names, so it takes the name of the first thing that holds it. */
  readonly isNameless?: true;
  /** For an effect, its dependencies as they are written. */
  readonly dependencies?: readonly string[];
  /** A component that calls no hook, and so may be called as a plain function too. */
  readonly hasNoHooks?: true;

  readonly fields?: readonly MemberData[];
  readonly statics?: readonly MemberData[];
  /** Members that are left out, whoever declares them. */
  readonly ignored?: readonly string[];
  /** In focus mode, the only members that are tracked. */
  readonly focused?: readonly string[];
  /** The class has no marker, but one of its fields has. */
  readonly hasMarkedField?: boolean;
  /** Keys whose functions get no stand-in: they are instrumented in place, or must keep their identity. */
  readonly actions?: readonly string[];
  /** For a rewritten call. */
  readonly call?: CallData;
  /** The marker's options, where they are literals. */
  readonly options?: DebuggableOptions;
}

export class Module {
  readonly data: ModuleData;
  readonly redaction: Redaction;
  readonly observeFlow: boolean;
  readonly logAction: boolean;

  constructor(data: ModuleData) {
    this.data = data;
    this.redaction = redactionFor(data.redact);
    this.observeFlow = data.observeFlow !== false;
    this.logAction = data.logAction !== false;
  }

  get logger(): LoggerLike | undefined {
    try {
      return this.data.logger?.();
    } catch {
      // The logger's module has not run yet.
      return undefined;
    }
  }

  locate({ at }: MemberData): Location {
    return { file: this.data.file, line: at[0], column: at[1] };
  }
}

const redactions = /* @__PURE__ */ new Map<string, Redaction>();

/** Files of one build share a rule, and so its cache. */
function redactionFor(option: ModuleData['redact']): Redaction {
  const key = JSON.stringify(option ?? []);
  const redaction = redactions.get(key) ?? Redaction.of(option);
  redactions.set(key, redaction);
  return redaction;
}

const LABEL_PARAMETER = /^(?:name|key|field|header|prop|property|path)(?:Name|Key|Path)?$/;

export class Site {
  readonly module: Module;
  readonly data: SiteData;
  readonly name: string;
  readonly location: Location;
  /** Copied from `data`, whose shape differs from site to site, to keep the path of a call fast. */
  readonly auto: boolean;
  /** Only the `auto` option asks for it. So its calls are kept only if they explain a change, and its first values are not logged. */
  readonly isChangeDriven: boolean;
  /** No marker has asked for it, or for the declaration that it was found through. */
  readonly isOnlyAuto: boolean;
  readonly disposes: boolean;
  readonly callsSuper: boolean;
  readonly async: boolean;
  readonly generator: boolean;
  readonly params: NonNullable<SiteData['params']>;
  readonly hasRest: boolean;
  /** The parameter that names the one after it, or -1. */
  readonly labelIndex: number;
  options: DebuggableOptions | undefined;
  /** Whether any argument may be a secret, by the edition of a redaction rule that was last asked. */
  takesSecrets = true;
  judgedBy = 0;

  constructor(module: Module, data: SiteData, foundThrough?: Site) {
    this.module = module;
    this.data = data;
    this.name = data.name;
    this.location = module.locate(data);
    this.auto = data.auto === true;
    this.isChangeDriven = this.auto && module.data.auto === true;
    this.isOnlyAuto = foundThrough?.isOnlyAuto ?? this.isChangeDriven;
    this.disposes = data.disposes === true;
    this.callsSuper = data.callsSuper === true;
    this.async = data.async === true;
    this.generator = data.generator === true;
    this.params = data.params ?? [];
    this.hasRest = data.rest === true;
    this.labelIndex = this.params.findIndex(([name = '']) => LABEL_PARAMETER.test(name));
    this.options = data.options;
  }

  /** Tells the same declaration from one hot reload to the next. */
  get key(): string {
    return `${this.module.data.file}#${this.name}`;
  }

  /** Whether Ignore and Focus let a member be tracked. */
  admits(key: string): boolean {
    const { ignored, focused } = this.data;
    return !ignored?.includes(key) && (focused === undefined || focused.includes(key));
  }
}

/** Turns a file's table of sites into objects. It runs once for each time that the file does. */
export function createSites(module: ModuleData, data: readonly SiteData[]): Site[] {
  const shared = new Module(module);
  return data.map((site) => new Site(shared, site));
}

/** Takes a marker's options that are code, which cannot sit in the table of sites. */
export function configure(site: Site, options: DebuggableOptions | undefined): Site {
  site.options = { ...site.data.options, ...options };
  return site;
}

/** Passes on a function expression, once its site has been configured. */
export function afterConfiguring<T>(_site: Site, value: T): T {
  return value;
}
