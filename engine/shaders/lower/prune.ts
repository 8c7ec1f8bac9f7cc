import { bodiesOf, type Program, type Register, type Statement, walk, writesResource } from "../scalar/program";

const hasEffect = (statement: Statement) =>
  /^(store|discard|break|loop|note|indexes)$/.test(statement.kind) || writesResource(statement);

/** Takes out the `dropped` statements, and all that no output or effect needs. */
export function prune(program: Program, dropped: Set<Statement>): Program {
  const writers = new Map<Register, Statement[]>();
  const parents = new Map<Statement, Statement>();
  const needed = new Set<Statement>();
  walk([...program.prologue, ...program.body], (statement) => {
    if (dropped.has(statement)) return;
    for (const body of bodiesOf(statement)) for (const inner of body) parents.set(inner, statement);
    if (hasEffect(statement)) needed.add(statement);
    for (const register of statement.to) {
      if (!writers.get(register)?.push(statement)) writers.set(register, [statement]);
    }
  });

  const read = new Set<Register>();
  const need = (register: Register) => {
    if (read.has(register)) return;
    read.add(register);
    for (const writer of writers.get(register) ?? []) needed.add(writer);
  };
  for (const { register } of program.outputs) need(register);
  for (const statement of needed) {
    statement.from.forEach(need);
    const parent = parents.get(statement);
    if (parent) needed.add(parent);
  }

  function kept(statements: Statement[]): Statement[] {
    const left = statements.filter((statement) => needed.has(statement));
    for (const statement of left) {
      if ("body" in statement) statement.body = kept(statement.body);
      if (statement.kind === "if") statement.otherwise = kept(statement.otherwise);
    }
    return left;
  }
  return {
    ...program,
    prologue: kept(program.prologue),
    body: kept(program.body),
    constants: new Map([...program.constants].filter(([register]) => read.has(register))),
    inputs: program.inputs.filter(({ register }) => read.has(register)),
  };
}
