// Converting constructors and conversion functions.
import { CONVERSION_FUNCTION } from "../syntax/ast";
import { defined, isScalar, qualifiedId, referred, type Type, unqualified } from "../types";
import { callChosen } from "./calls";
import type { Context } from "./context";
import type { Overload } from "./functions";
import { instanceOf } from "./functionTemplates";
import { ancestors } from "./hierarchy";
import { bestOf, type Candidate, candidateFor, candidates } from "./overloads";
import { conversionRank, USER_CONVERSION } from "./ranks";
import { returnType } from "./returns";
import { isLvalue, standIn, type Value } from "./value";

export interface UserConversion {
  rank: number;
  /** Absent where a constructor converts. */
  function?: Overload;
}

/** Its own and those that it inherits. */
function conversionFunctions(type: Type): Overload[] {
  if (type.kind !== "struct") return [];
  return [{ type }, ...ancestors(type)].flatMap((each) => {
    const entity =
      each.type.kind === "struct" ? defined(each.type.layout).scope?.local(CONVERSION_FUNCTION) : undefined;
    return entity?.kind === "functions" ? entity.overloads : [];
  });
}

function byFunction(c: Context, value: Value, to: Type, explicit: boolean): UserConversion | undefined {
  const { span } = value;
  const found = conversionFunctions(value.type).flatMap((declared): Candidate[] => {
    const { returns } = declared.node;
    const wanted = unqualified(referred(to));
    const pattern = returns?.kind === "reference" ? returns.of : returns;
    const overload = declared.instances
      ? c.trial(() =>
          instanceOf(c, declared, [], span, (deduction) => !!pattern && deduction.matchType(pattern, wanted)),
        )
      : declared;
    const candidate =
      overload && (explicit || !overload.explicit) && candidateFor(c, overload, { args: [], object: value, span });
    if (!candidate) return [];
    const result = returnType(c, overload, span);
    const second = conversionRank(c, standIn(result, span), to, true);
    if (second === undefined || (overload.explicit && referred(result).id !== wanted.id)) return [];
    return [{ ...candidate, ranks: [Math.floor(second) * 4 + candidate.ranks[0] * 8] }];
  });
  const [best] = bestOf(c, found, 0);
  return best && { function: best.overload, rank: USER_CONVERSION + Math.floor(best.ranks[0] / 40) };
}

function byConstructor(c: Context, value: Value, to: Type): UserConversion | undefined {
  if (to.kind !== "struct") return undefined;
  const constructors = defined(to.layout).constructors.filter(({ node }) => !node.specifiers.explicit);
  const found = candidates(c, constructors, { args: [value], span: value.span, standardOnly: true });
  return found.some(({ overload }) => !overload.explicit) ? { rank: USER_CONVERSION } : undefined;
}

const answers = new WeakMap<Context, Map<string, UserConversion | undefined>>();

/** `explicit` is for a cast or a condition. */
export function userConversion(c: Context, value: Value, to: Type, explicit = false): UserConversion | undefined {
  const known = answers.get(c) ?? new Map<string, UserConversion | undefined>();
  answers.set(c, known);
  const key = `${qualifiedId(value.type)} ${+isLvalue(value)}${+!!value.zeroLiteral}${+explicit} ${to.id}`;
  if (known.has(key)) return known.get(key);
  // A constraint that asks this same question gets no for an answer.
  known.set(key, undefined);
  try {
    const converted = byFunction(c, value, to, explicit);
    const answer = converted?.rank === USER_CONVERSION ? converted : (byConstructor(c, value, to) ?? converted);
    const isFinal =
      !value.overloads && [value.type, to].every((type) => type.kind !== "struct" || type.layout.complete);
    if (isFinal) known.set(key, answer);
    else known.delete(key);
    return answer;
  } catch (error) {
    known.delete(key);
    throw error;
  }
}

/** What a conversion function makes of an object on its way to `to`, if one does. */
export function viaFunction(c: Context, value: Value, to: Type, explicit = false): Value | undefined {
  const chosen = value.type.kind === "struct" ? userConversion(c, value, to, explicit)?.function : undefined;
  return chosen && callChosen(c, chosen, { args: [], object: value, span: value.span });
}

/** An object as a built-in operator takes it. `other` is the type of the other operand. */
export function asOperand(c: Context, value: Value, other?: Type): Value {
  const types = conversionFunctions(value.type)
    .filter(({ explicit, instances }) => !explicit && !instances)
    .map((overload) => unqualified(referred(returnType(c, overload, value.span))))
    .filter((type) => isScalar(type) || type.kind === "glm");
  const to = types.find(({ id }) => id === other?.id) ?? types.find(({ id }) => id !== "bool") ?? types[0];
  return (to && viaFunction(c, value, to)) ?? value;
}
