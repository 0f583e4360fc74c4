declare module 'virtual:*' {
  const json: string;
  export default json;
}
