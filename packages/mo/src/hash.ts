/** P. J. Weinberger's hash (Aho, Sethi and Ullman, "Compilers", section 7.6) of a key, without its plural. */
export function hashKey(key: Uint8Array, start = 0): number {
  let hash = 0;
  for (let at = start; at < key.length; at++) {
    const byte = key[at];
    if (!byte) break;
    hash = ((hash << 4) + byte) | 0;
    const high = hash & 0xf0000000;
    hash ^= high ^ (high >>> 24);
  }
  return hash;
}

function isPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

/** The first odd prime from 4/3 of the count up. GNU passes over 3, except for a single entry. */
export function hashTableSize(count: number): number {
  if (count <= 1) return 3;
  let size = Math.max(5, Math.floor((count * 4) / 3) | 1);
  while (!isPrime(size)) size += 2;
  return size;
}

/** An open-addressing table with double hashing. A slot holds the position of a key plus one, or zero. */
export function buildHashTable(keys: Uint8Array, starts: Uint32Array, size: number): Uint32Array {
  const table = new Uint32Array(size);
  starts.forEach((start, index) => {
    const hash = hashKey(keys, start);
    const step = 1 + (hash % (size - 2));
    let slot = hash % size;
    while (table[slot]) slot = (slot + step) % size;
    table[slot] = index + 1;
  });
  return table;
}
