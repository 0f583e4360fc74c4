declare module 'virtual:cities' {
  /** One to a line. */
  const names: string;
  export default names;
}
