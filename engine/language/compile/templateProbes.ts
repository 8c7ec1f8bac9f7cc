// The editor asks about tokens in templates that have no instance. They are compiled as far as they go without arguments.
import type { Span } from "../../problem";
import type { FunctionNode, StatementOf, TemplateHead } from "../syntax/ast";
import { AUTO, newStruct } from "../types";
import type { Context } from "./context";
import { Frame } from "./frame";
import { standInVariable } from "./parameters";
import { parameterType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { compileAll } from "./statements";
import { defineStruct } from "./structs";
import { bound } from "./templateArguments";

const UNKNOWN: Entity = { kind: "broken" };

const holdsProbe = ({ probe }: Context, span: Span) =>
  !!probe && probe.token.line >= span.line && probe.token.line <= span.endLine;

const withoutArguments = (c: Context, head: TemplateHead) =>
  bound(
    c.scope,
    head,
    head.parameters.map(() => UNKNOWN),
  );

export function probeFunctionTemplate(c: Context, { template, parameters, body }: FunctionNode) {
  if (!template || !body || !holdsProbe(c, body.span)) return;
  const frame = new Frame("function");
  frame.returns = AUTO;
  const compile = () => {
    for (const { name, type: node } of parameters) {
      const type = name && c.attempt(() => parameterType(c, node));
      if (name)
        c.scope.entities.set(
          name.text,
          type ? { kind: "variable", variable: standInVariable(name.text, type) } : UNKNOWN,
        );
    }
    // Nothing here runs, so what a lambda has not captured is in reach too.
    c.withoutEvaluating(() => compileAll(c, body.statements));
  };
  c.attempt(() => c.within(new Scope(withoutArguments(c, template)), compile, frame));
}

export function probeClassTemplate(c: Context, node: StatementOf<"struct">, head: TemplateHead) {
  if (!node.members || !holdsProbe(c, node.span)) return;
  const struct = newStruct(node.name.text, "program", c.newId(node.name.text), node.union);
  c.attempt(() => c.within(withoutArguments(c, head), () => defineStruct(c, struct, node, false)));
}
