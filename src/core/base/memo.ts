/** Remembers the results for the `size` most recently used keys. */
export function memoize<Value>(compute: (key: string) => Value, size = 16): (key: string) => Value {
  const results = new Map<string, { value: Value }>();
  return (key) => {
    const result = results.get(key) ?? { value: compute(key) };
    results.delete(key);
    results.set(key, result);
    for (const oldest of results.keys()) {
      if (results.size <= size) break;
      results.delete(oldest);
    }
    return result.value;
  };
}

/** Computes once for each object, and forgets the result with the object. */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, { value: Value }>();
  return (key) => {
    let result = results.get(key);
    if (!result) results.set(key, (result = { value: compute(key) }));
    return result.value;
  };
}
