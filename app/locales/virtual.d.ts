/** The address of each language's catalogue, by its tag. `catalogues.config.ts` makes it. */
declare module 'virtual:catalogues' {
  const addresses: Record<string, string>;
  export default addresses;
}
