export type Isa = 'scalar' | 'sse2' | 'avx2' | 'avx512' | 'neon';

/** The kernel in use. `reason` says why it is not the addon. */
export type Backend =
  { readonly name: 'native'; readonly isa: Isa } | { readonly name: 'typescript'; readonly reason: string };
