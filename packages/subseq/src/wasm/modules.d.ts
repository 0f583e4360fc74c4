declare module '*.wasm' {
  const compiled: object;
  export default compiled;
}

declare module '*.wasm?module' {
  const compiled: object;
  export default compiled;
}
