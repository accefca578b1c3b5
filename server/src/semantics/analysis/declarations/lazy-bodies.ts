// `lazy-bodies`: a test calls few of the subprograms in a framework. So in a third-party package body, what is inside
//
//     procedure WriteAlertYaml (FileName : string) is … begin … end;
//
// is analysed when it is first read, with the names that were visible at its place, and checked when it is compiled.
// Whatever a simulation must know beforehand keeps a body from waiting: that it may name a signal, which elaboration
// must prepare, or a library, through which it may depend on a further unit. Any word that could be such a name counts.
import { Lexer, type ast, type Diagnostic } from '../../../syntax';
import { checkLazyBody } from '../../legality';
import type { AnalysedUnit, NamedEntity, SubprogramBody } from '../../model';
import type { Analysis } from '../context';
import { denoted, type Region } from '../scopes/region';
import type { Scope } from '../scopes/scope';

export type Inside = Pick<SubprogramBody, 'declarations' | 'statements'>;

/** The subprogram bodies of one package body that wait. */
export class LazyBodies {
  /** Set when the analysis of the unit has ended. */
  analysed!: AnalysedUnit;
  /** The tokens that keep a body from waiting: `<<` opens an external name. */
  private readonly binding = new Set(['signal', '<<']);
  private readonly searched = new Set<Region>();
  private dependencies = 0;

  /** `outside` is the scope around the package body. */
  constructor(
    private readonly cx: Analysis,
    private readonly outside: Scope,
    primary: AnalysedUnit,
  ) {
    for (const region of outside.chain()) this.search(region);
    for (const { unit } of primary.dependencies) this.note(unit as NamedEntity);
  }

  /** Hears of each declaration that a later body may name. */
  note(entity: NamedEntity): void {
    const target = denoted(entity);
    const isSignal = target.kind === 'signal' || (target.kind === 'object-alias' && target.class === 'signal');
    if (isSignal || target.kind === 'library') this.binding.add(entity.key);
    else if (target.kind === 'package' && target.region && !target.builtIn && !target.uninstantiated?.builtIn)
      this.search(target.region);
  }

  /** Gives nothing for a body that must be analysed now. */
  defer(
    node: ast.SubprogramBody,
    heading: Omit<SubprogramBody, keyof Inside>,
    analyseInside: () => Inside,
  ): SubprogramBody | undefined {
    const { cx } = this;
    if (!this.mayWait(node)) return undefined;
    const scope = cx.scope.asItIs(this.outside);
    let done: { readonly inside: Inside; readonly errors: readonly Diagnostic[] } | undefined;
    const analyse = (): NonNullable<typeof done> => {
      let inside!: Inside;
      const errors = cx.resume(scope(), () => cx.errorsOf(() => (inside = analyseInside())));
      return { inside, errors };
    };
    let errors: readonly Diagnostic[] | undefined;
    const check = (): readonly Diagnostic[] =>
      (done ??= analyse()).errors.length > 0
        ? done.errors
        : checkLazyBody(this.analysed, body, (key) => cx.resume(this.outside, () => cx.mayBeUnseen(key)));
    const body: SubprogramBody = {
      ...heading,
      get declarations() {
        return (done ??= analyse()).inside.declarations;
      },
      get statements() {
        return (done ??= analyse()).inside.statements;
      },
      lateErrors: () => (errors ??= check()),
    };
    return body;
  }

  private mayWait(node: ast.SubprogramBody): boolean {
    const { cx } = this;
    // It stands in the package body, or in a protected body in that.
    const around = cx.scope.region.owner?.kind === 'type' ? cx.scope.parent : cx.scope;
    if (around?.parent !== this.outside) return false;
    if (cx.scope.chain().some(({ usedLibraries }) => usedLibraries.length > 0)) return false;
    if (this.dependencies < cx.dependencies.size)
      for (const { unit } of cx.dependencies) this.note(unit as NamedEntity);
    this.dependencies = cx.dependencies.size;
    const lexer = new Lexer(cx.source.text, cx.standard, node.start, node.end);
    while (lexer.next()) if (this.binding.has(lexer.key)) return false;
    return true;
  }

  private search(region: Region): void {
    if (this.searched.has(region)) return;
    this.searched.add(region);
    for (const [key, entities] of region.names) {
      // `work` is the key of no library.
      if (entities[0].kind === 'library') this.binding.add(key);
      for (const entity of entities) this.note(entity);
    }
  }
}
