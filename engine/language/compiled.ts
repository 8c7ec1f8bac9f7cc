// A whole program's code is kept from run to run. After an edit inside functions, only those are compiled again.
import type { Problem, Span } from "../problem";
import { type CompiledBody, compileBody } from "./compile/bodies";
import { ANY_NAME, type Context } from "./compile/context";
import type { Code } from "./compile/functions";
import { placeKey } from "./compile/linker";
import { finishProgram } from "./compile/program";
import { hasAuto } from "./compile/resolveType";
import { changedDefinitions } from "./edits";
import { MAX_COMPILED_NODES } from "./limits";
import type { Unit } from "./parse";
import { machine } from "./runtime/machine";
import { statics } from "./runtime/statics";
import type { Definition } from "./syntax/parser";

/** Names that code can use without spelling them. */
const IMPLICIT = /^(operator\W.*|begin|end|get)$/;

const isBefore = (line: number, column: number, otherLine: number, otherColumn: number) =>
  line < otherLine || (line === otherLine && column <= otherColumn);

function holds({ tokens }: Unit, { start, end }: Definition, span: Span): boolean {
  const [first, last] = [tokens[start], tokens[end - 1]];
  return (
    isBefore(first.line, first.column, span.line, span.column) &&
    isBefore(span.endLine, span.endColumn, last.endLine, last.endColumn)
  );
}

/** No other code rests on what is inside it. */
const isSelfContained = ({ overload: { node, type } }: CompiledBody) =>
  !node.specifiers.constexpr && !hasAuto(type.returns);

/** By now the scopes also have what the source declares after the function, which its body must not find. */
function seesOnlyEarlier({ declared, seen }: CompiledBody, { tokens }: Unit, { body, end }: Definition): boolean {
  const later = new Set(declared.slice(seen));
  if (later.has(ANY_NAME) || [...later].some((name) => IMPLICIT.test(name))) return false;
  return !tokens.slice(body, end).some(({ text }) => later.has(text));
}

interface Change {
  body: CompiledBody;
  unit: number;
  index: number;
}

export class CompiledProgram {
  private readonly statics = statics();
  /** By unit and definition. Absent for a template, and for what an earlier unit has read from the same header. */
  private readonly bodies: (CompiledBody | undefined)[][];
  /** The replaced bodies leave garbage behind, so at some point it is better to start afresh. */
  private readonly mostNodes: number;
  /** Those with errors, which are compiled again whatever has changed. */
  private broken: Change[] = [];

  constructor(
    private readonly c: Context,
    private readonly code: Code,
    private units: readonly Unit[],
    private warnings: Problem[],
  ) {
    this.bodies = units.map(({ definitions }) => definitions.map(({ node }) => node.body && c.bodies.get(node.body)));
    this.mostNodes = Math.min(10 * c.nodes + 50_000, MAX_COMPILED_NODES / 2);
  }

  private get isIntact(): boolean {
    return !this.c.spoiled && !this.c.unfinishedInitializers && !this.statics.scattered;
  }

  private changesTo(units: readonly Unit[]): Change[] | undefined {
    if (units.length !== this.units.length) return undefined;
    const changes = new Map(this.broken.map((change) => [change.body, change]));
    const repeated: string[] = [];
    for (const [unit, after] of units.entries()) {
      const before = this.units[unit];
      const isAlike =
        before.language === after.language &&
        before.catches === after.catches &&
        `${before.macros}` === `${after.macros}`;
      const indices = isAlike && changedDefinitions(before, after);
      if (!indices) return undefined;
      for (const index of indices) {
        const body = this.bodies[unit][index];
        if (body) changes.set(body, { body, unit, index });
        else repeated.push(placeKey(before.definitions[index].node.name));
      }
    }
    const places = new Set([...changes.keys()].map(({ overload }) => placeKey(overload.node.name)));
    return repeated.every((place) => places.has(place)) ? [...changes.values()] : undefined;
  }

  private canReplace(changes: Change[], units: readonly Unit[]): boolean {
    const { c } = this;
    if (changes.length === 0) return true;
    // Either may be there only because the old body used a template.
    const isPlaced = ({ span }: Problem) =>
      this.units.some((unit, at) => unit.definitions.some((each, k) => this.bodies[at][k] && holds(unit, each, span)));
    if (c.hasTemplateInitializers || !this.warnings.every(isPlaced)) return false;
    return (
      c.nodes < this.mostNodes &&
      changes.every(
        ({ body, unit, index }) =>
          isSelfContained(body) && seesOnlyEarlier(body, units[unit], units[unit].definitions[index]),
      )
    );
  }

  private replace({ body, unit, index }: Change) {
    const { c } = this;
    const { overload, fileScope, macroNames, declared, seen } = body;
    const { name, parameters, body: block, memberInitializers, returned } = this.units[unit].definitions[index].node;
    overload.node = { ...overload.node, name, parameters, body: block, memberInitializers, returned };
    overload.frame = overload.finished = undefined;
    Object.assign(c, { fileScope, macroNames, laterNames: declared.slice(seen) });
    compileBody(c, overload, name);
  }

  /**
   * Makes it the code of these units, in a fresh machine, and adds its problems. It gives no code where there are
   * errors, and undefined, with the machine untouched, where everything must be compiled again.
   */
  update(units: readonly Unit[], problems: Problem[]): { code?: Code } | undefined {
    const { c } = this;
    const changes = this.isIntact ? this.changesTo(units) : undefined;
    if (!changes || !this.canReplace(changes, units)) return undefined;
    const isReplaced = ({ span }: Problem) =>
      changes.some(({ unit, index }) => holds(this.units[unit], this.units[unit].definitions[index], span));
    const first = problems.length;
    problems.push(...this.warnings.filter((warning) => !isReplaced(warning)));
    this.units = units;
    this.statics.restore();
    c.restart(machine.source, problems);
    const { fileScope, macroNames } = c;
    try {
      for (const change of changes) this.replace(change);
      Object.assign(c, { fileScope, macroNames, laterNames: [] });
      if (changes.length) finishProgram(c);
    } catch (error) {
      c.spoiled = true;
      throw error;
    }
    c.bodies.clear();
    this.warnings = problems.slice(first).filter(({ severity }) => severity !== "error");
    this.broken = c.failed ? changes : [];
    return { code: c.failed ? undefined : this.code };
  }
}
