// The values of libstdc++'s std::hash, on which the order of its tables rests: 64-bit MurmurHash2.

import { uninitialized } from "../../compile/scalarAccess";
import type { Builtin } from "../../compile/scope";
import { placeOf } from "../../compile/value";
import { typeError } from "../../diagnostics";
import { asScalar, compact, type Wide } from "../../runtime/arithmetic";
import { addressOf } from "../../runtime/blocks";
import { charge } from "../../runtime/machine";
import { ADDRESS_SPACE } from "../../runtime/memory";
import { cellOf } from "../../runtime/scalars";
import { C_STRING, DOUBLE, FLOAT, quoteType, SIZE } from "../../types";
import { CONST_BYTES, native, taking } from "../builtin";
import { bytesAt } from "../bytes";

const MULTIPLIER = 0xc6a4a7935bd1e995n;
const SEED = 0xc70f6907n;

const times = (value: bigint) => BigInt.asUintN(64, value * MULTIPLIER);
const mixed = (value: bigint) => value ^ (value >> 47n);

function hashBytes(bytes: Uint8Array): Wide {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = bytes.length & ~7;
  charge(60 + 4 * bytes.length);
  let hash = SEED ^ times(BigInt(bytes.length));
  for (let at = 0; at < whole; at += 8) hash = times(hash ^ times(mixed(times(view.getBigUint64(at, true)))));
  if (whole < bytes.length)
    hash = times(hash ^ bytes.subarray(whole).reduceRight((rest, byte) => (rest << 8n) | BigInt(byte), 0n));
  return compact(mixed(times(mixed(hash))));
}

const MAX_REMEMBERED = 50_000;
/** A mesh has the same coordinates many times over. */
const floatHashes = new Map<number, Wide>();

/** Both zeros hash alike. It takes no steps of its own, so that remembering changes no count. */
function hashFloat(value: number): Wide {
  let hash = value === 0 ? 0 : floatHashes.get(value);
  if (hash !== undefined) return hash;
  if (floatHashes.size > MAX_REMEMBERED) floatHashes.clear();
  const bits = BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
  hash = compact(mixed(times(mixed(times(SEED ^ times(4n) ^ bits)))));
  floatHashes.set(value, hash);
  return hash;
}

const hashDouble = (value: number) => value && hashBytes(new Uint8Array(Float64Array.of(value).buffer));

/** glm's hash of a vector. A model's loader asks for it several times for each corner of each triangle. */
const hashVector = taking(1, 1, (c, { args: [vector], span }) => {
  const { type } = vector;
  if (type.kind !== "glm" || type.columns > 1) typeError(span, `${quoteType(type)} is not a vector of glm.`);
  const { scalar, rows } = type;
  const hash = scalar.kind === "int" ? Number : scalar.size === 4 ? hashFloat : hashDouble;
  const { load, isSet } = cellOf(scalar);
  const locate = placeOf(c, vector).address;
  c.weight += 30 * rows;
  const read = () => {
    let seed = 0n;
    for (let index = 0, at = locate(); index < rows; index++, at += scalar.size) {
      if (!isSet(at)) uninitialized(vector.span);
      seed = BigInt.asUintN(64, seed ^ (BigInt(hash(load(at))) + 0x9e3779b9n + (seed << 6n) + (seed >> 2n)));
    }
    return asScalar(compact(seed));
  };
  return { type: SIZE, span, read };
});

export const HASH_SUPPORT: Record<string, Builtin> = {
  __hash_vector: hashVector,
  __hash_text: native(SIZE, [C_STRING, SIZE], (text, size) => hashBytes(bytesAt(text, size, "The text"))),
  __hash_float: native(SIZE, [FLOAT], hashFloat),
  __hash_double: native(SIZE, [DOUBLE], hashDouble),
  __hash_pointer: native(SIZE, [CONST_BYTES], (pointer) => (pointer < ADDRESS_SPACE ? pointer : addressOf(pointer))),
};
