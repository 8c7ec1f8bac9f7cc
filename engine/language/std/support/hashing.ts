// The values of libstdc++'s std::hash, on which the order of its tables rests: 64-bit MurmurHash2.
import type { Builtin } from "../../compile/scope";
import { compact, type Wide } from "../../runtime/arithmetic";
import { addressOf } from "../../runtime/blocks";
import { charge } from "../../runtime/machine";
import { ADDRESS_SPACE } from "../../runtime/memory";
import { C_STRING, DOUBLE, FLOAT, SIZE } from "../../types";
import { CONST_BYTES, native } from "../builtin";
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
export function hashFloat(value: number): Wide {
  let hash = value === 0 ? 0 : floatHashes.get(value);
  if (hash !== undefined) return hash;
  if (floatHashes.size > MAX_REMEMBERED) floatHashes.clear();
  const bits = BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
  hash = compact(mixed(times(mixed(times(SEED ^ times(4n) ^ bits)))));
  floatHashes.set(value, hash);
  return hash;
}

export const HASH_SUPPORT: Record<string, Builtin> = {
  __hash_text: native(SIZE, [C_STRING, SIZE], (text, size) => hashBytes(bytesAt(text, size, "The text"))),
  __hash_float: native(SIZE, [FLOAT], hashFloat),
  __hash_double: native(SIZE, [DOUBLE], (value) => value && hashBytes(new Uint8Array(Float64Array.of(value).buffer))),
  __hash_pointer: native(SIZE, [CONST_BYTES], (pointer) => (pointer < ADDRESS_SPACE ? pointer : addressOf(pointer))),
};
